#include "core/materials/steel_tables.hpp"

#include <algorithm>
#include <charconv>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"

namespace fluxfront {
namespace {

using ColumnList = std::vector<const TableColumn*>;

constexpr const char* curve_headings = R"(Head the columns "H [A/m]" and "B [T]", or "J [T]" for polarisation.)";
constexpr const char* loss_headings =
    R"(Head the columns "frequency [Hz]", "B [T]" and "loss [W/kg]"; or "B [T]", "50 Hz [W/kg]", "400 Hz [W/kg]" and so on.)";

ColumnList columns_in(const Table& table, std::string_view unit) {
    ColumnList found;
    for (const TableColumn& column : table.columns) {
        if (same_dimension(column.unit, unit)) {
            found.push_back(&column);
        }
    }
    return found;
}

const TableColumn& sole_column(const Table& table, const ColumnList& found, const char* what, const char* remedy) {
    const SourceLocation headings{table.file, table.heading_line};
    if (found.empty()) {
        throw InputError(headings, "", fmt::format("no column has a unit of {}", what), remedy);
    }
    if (found.size() > 1) {
        throw InputError(
            headings, "",
            fmt::format("both {} and {} hold {}", in_quotes(found[0]->heading), in_quotes(found[1]->heading), what),
            "Remove all but one.");
    }
    return *found[0];
}

bool holds_polarization(const TableColumn* column) {
    return column->name.starts_with('j') || column->name.find("polari") != std::string::npos;
}

/// Where a table gives both, B is taken.
const TableColumn& flux_column(const Table& table, const char* remedy) {
    ColumnList found = columns_in(table, "T");
    if (!std::ranges::all_of(found, holds_polarization)) {
        std::erase_if(found, holds_polarization);
    }
    return sole_column(table, found, "flux density", remedy);
}

double cell_in_si(const Table& table, const TableColumn& column, std::size_t row) {
    const std::optional<double>& value = column.values[row];
    if (!value) {
        throw InputError(table.where(row), column.heading, "the cell holds no plain number",
                         "Write one, with its unit in the heading; or remove the row.");
    }
    if (*value < 0) {
        throw InputError(table.where(row), column.heading, fmt::format("{:g} is negative", *value),
                         "Give peak values of the normal curve, not a hysteresis loop.");
    }
    return to_si(*value, column.unit);
}

struct CurveRow {
    double field = 0;
    double flux = 0;  ///< B or J, as given
    int line = 0;
};

/// In the order of H, from the origin, without repeated rows.
std::vector<CurveRow> curve_rows(const Table& table, const TableColumn& field, const TableColumn& flux) {
    std::vector<CurveRow> rows(1);
    for (std::size_t row = 0; row < table.lines.size(); ++row) {
        if (field.values[row] || flux.values[row]) {
            rows.push_back({cell_in_si(table, field, row), cell_in_si(table, flux, row), table.lines[row]});
        }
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

/// The 400 of "P 400 Hz [W/kg]", or the 2500 of "2.5 kHz".
std::optional<double> frequency_in_heading(const TableColumn& column) {
    const std::string heading = replaced(lower_case(column.heading), ",", ".");
    const std::size_t unit = heading.find("hz");
    if (unit == std::string::npos || unit == 0) {
        return {};
    }
    const std::size_t end = heading.find_last_not_of("k _", unit - 1) + 1;
    const std::size_t start = end == 0 ? 0 : heading.find_last_not_of("0123456789.", end - 1) + 1;
    double value = 0;
    std::from_chars(heading.data() + start, heading.data() + end, value);
    const bool grouped = start > 1 && heading[start - 1] == ' ' && is_digit(heading[start - 2]);  // "2 500 Hz"
    const bool kilo = heading[unit - 1] == 'k';
    const bool ambiguous = !kilo && end >= start + 4 && heading[end - 4] == '.';  // "1,000 Hz"
    return value > 0 && !grouped && !ambiguous ? std::optional(kilo ? 1e3 * value : value) : std::nullopt;
}

}  // namespace

std::vector<CurvePoint> curve_points(const Table& table) {
    const TableColumn& field = sole_column(table, columns_in(table, "A/m"), "field strength", curve_headings);
    const TableColumn& flux = flux_column(table, curve_headings);
    const std::vector<CurveRow> rows = curve_rows(table, field, flux);
    std::vector<CurvePoint> points(1);
    for (std::size_t i = 1; i < rows.size(); ++i) {
        check_rises(table, rows[i - 1], rows[i]);
        const double polarization = rows[i].flux - (holds_polarization(&flux) ? 0 : mu0 * rows[i].field);
        // Published tails often rise more slowly than vacuum would; J is held level there.
        points.push_back({rows[i].field, std::max(polarization, points.back().polarization)});
    }
    check_is_steel(table, points);
    return points;
}

std::vector<LossPoint> loss_points(const Table& table, double density) {
    const TableColumn& flux = flux_column(table, loss_headings);
    ColumnList losses = columns_in(table, "W/kg");
    losses = losses.empty() ? columns_in(table, "W/m3") : losses;
    const bool wide = !losses.empty() && std::ranges::all_of(losses, [](const TableColumn* column) {
        return frequency_in_heading(*column).has_value();
    });
    const TableColumn* frequencies = nullptr;
    if (!wide) {
        frequencies = &sole_column(table, columns_in(table, "Hz"), "frequency", loss_headings);
        losses = {&sole_column(table, losses, "specific loss", loss_headings)};
    }
    std::vector<LossPoint> points;
    for (const TableColumn* column : losses) {
        const double divisor = same_dimension(column->unit, "W/kg") ? 1 : density;
        const double own_frequency = frequency_in_heading(*column).value_or(0);
        for (std::size_t row = 0; row < table.lines.size(); ++row) {
            if (column->values[row].value_or(0) != 0) {  // data sheets leave out high B at high frequency
                points.push_back({wide ? own_frequency : cell_in_si(table, *frequencies, row),
                                  cell_in_si(table, flux, row), cell_in_si(table, *column, row) / divisor,
                                  table.lines[row]});
            }
        }
    }
    for (const LossPoint& point : points) {
        if (point.frequency == 0 || point.peak == 0 || point.peak > 3) {
            throw InputError({table.file, point.line}, "",
                             fmt::format("no steel has a loss at {:g} T and {:g} Hz", point.peak, point.frequency),
                             "Check this row, and the units in the headings.");
        }
    }
    return points;
}

}  // namespace fluxfront
