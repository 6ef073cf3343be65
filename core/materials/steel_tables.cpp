#include "core/materials/steel_tables.hpp"

#include <algorithm>
#include <limits>

#include <fmt/format.h>

#include "core/constants.hpp"
#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "core/materials/curve_columns.hpp"

namespace fluxfront {
namespace {

struct CurveRow {
    double field = 0;
    double flux = 0;  ///< B or J, as given
    int line = 0;
};

/// A curve that states no frequency is a DC curve.
double lowest_frequency(const CurveColumns& curve) {
    if (!curve.listed || curve.listed->unit.empty()) {
        return curve.frequency.value_or(0);
    }
    const std::vector<std::optional<double>> frequencies = row_frequencies(*curve.table, *curve.listed);
    double lowest = std::numeric_limits<double>::infinity();
    for (std::size_t row = 0; row < frequencies.size(); ++row) {
        lowest = curve.field.source->values[row] ? std::min(lowest, frequencies[row].value_or(0)) : lowest;
    }
    return lowest;
}

CurveColumns slowest_curve(TableFile& file) {
    std::vector<CurveColumns> curves = curves_in(file, false);
    if (curves.empty()) {
        refuse_missing(file, file.tables().front(), SteelQuantity::field);
    }
    std::ranges::stable_sort(curves, {}, lowest_frequency);
    if (curves.size() > 1 && lowest_frequency(curves[0]) == lowest_frequency(curves[1])) {
        refuse_rival_curves(file, curves[0], curves[1]);
    }
    for (const CurveColumns& other : std::span(curves).subspan(1)) {
        for (const SteelColumn& column : {other.field, other.flux}) {
            file.pass_over(*column.source, "the curve is that of the lowest frequency");
        }
    }
    return curves.front();
}

/// A curve's rows at its lowest frequency, in the order of H, from the origin, without repeated rows.
std::vector<CurveRow> curve_rows(TableFile& file, const CurveColumns& curve) {
    constexpr double drift = 1.02;  // of a tester's frequency
    const Table& table = *curve.table;
    std::vector<std::size_t> filled = use_curve(file, curve);
    if (curve.listed) {
        use_column(file, table, *curve.listed);
        const std::vector<std::optional<double>> frequencies = row_frequencies(table, *curve.listed);
        const double lowest = lowest_frequency(curve);
        if (std::erase_if(filled, [&](std::size_t row) { return frequencies[row] > drift * lowest; }) > 0) {
            file.note(fmt::format("the curve is that of the lowest frequency, {:g} Hz", lowest));
        }
    }
    std::vector<CurveRow> rows(1);
    for (const std::size_t row : filled) {
        rows.push_back({cell_in_si(table, curve.field, row), cell_in_si(table, curve.flux, row), table.lines[row]});
    }
    std::ranges::stable_sort(rows, {}, &CurveRow::field);
    const auto same = [](const CurveRow& a, const CurveRow& b) { return a.field == b.field && a.flux == b.flux; };
    rows.erase(std::unique(rows.begin(), rows.end(), same), rows.end());
    return rows;
}

void check_rises(const Table& table, const CurveRow& before, const CurveRow& row) {
    if (row.field == before.field || row.flux < before.flux || row.flux == 0) {
        const std::string from = before.line > 0 ? fmt::format("line {}", before.line) : "the origin";
        throw InputError({table.file, row.line}, "",
                         fmt::format("the curve does not rise from {:g} T at {:g} A/m ({}) to {:g} T at {:g} A/m",
                                     before.flux, before.field, from, row.flux, row.field),
                         "Correct or remove one of the two rows.");
    }
}

/// Catches wrong units and swapped columns.
void check_is_steel(const Table& table, const std::vector<CurvePoint>& points) {
    if (points.size() < 4) {
        throw InputError({table.file}, "", fmt::format("{} points are too few for a curve", points.size() - 1),
                         "Give at least three besides the origin, reaching well past the knee.");
    }
    double permeability = 0;
    for (const CurvePoint& point : std::span(points).subspan(1)) {
        permeability = std::max(permeability, 1 + point.polarization / (mu0 * point.field));
    }
    const double polarization = points.back().polarization;
    if (polarization < 0.2 || polarization > 2.6 || permeability < 10 || permeability > 1e6) {
        throw InputError(
            {table.file, table.heading_line}, "",
            fmt::format("no steel reaches a polarisation of {:.3g} T and a relative permeability of {:.3g}",
                        polarization, permeability),
            "Check the units in the headings, and that each heading is over its own column.");
    }
}

}  // namespace

std::vector<CurvePoint> curve_points(TableFile& file) {
    const CurveColumns curve = slowest_curve(file);
    const Table& table = *curve.table;
    const std::vector<CurveRow> rows = curve_rows(file, curve);
    if (const CurveRow& last = rows.back(); to_si(1, curve.field.unit) == 1 && last.field < 3 && last.flux > 10) {
        throw InputError(
            {table.file, last.line}, "",
            fmt::format("{:g} T at {:g} A/m: the columns of B and H seem to be swapped", last.flux, last.field),
            "Put each heading over its own column.");
    }
    std::vector<CurvePoint> points(1);
    for (std::size_t i = 1; i < rows.size(); ++i) {
        check_rises(table, rows[i - 1], rows[i]);
        const double polarization = rows[i].flux - (curve.flux.polarization ? 0 : mu0 * rows[i].field);
        // Published tails often rise more slowly than vacuum would; J is held level there.
        points.push_back({rows[i].field, std::max(polarization, points.back().polarization)});
    }
    check_is_steel(table, points);
    return points;
}

}  // namespace fluxfront
