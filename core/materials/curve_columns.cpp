#include "core/materials/curve_columns.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/tables/stated_values.hpp"

namespace fluxfront {
namespace {

bool states_conditions(const SteelColumn& column) {
    return column.frequency || column.temperature;
}

CurveColumns curve_of(TableFile& file, const Table& table, const SteelColumns& columns, const SteelColumn& field,
                      const SteelColumn& flux) {
    CurveColumns curve{&table, field, flux};
    const SteelColumn& own = states_conditions(flux) ? flux : field;
    curve.frequency = own.frequency;
    if (!curve.frequency && !file.first_rules) {
        curve.listed = partner_of(file, table, columns, field, SteelQuantity::frequency);
        curve.listed = curve.listed && curve.listed->source->group == field.source->group ? curve.listed : std::nullopt;
        curve.frequency = curve.listed ? std::nullopt : value_above(table, *std::max(field.source, flux.source), "Hz");
    }
    curve.temperature =
        own.temperature ? own.temperature : value_above(table, *std::max(field.source, flux.source), "degC");
    return curve;
}

/// Several columns of H or of B may stand for one curve: in other units, as B and J, or as other figures of a tester.
void add_curve(TableFile& file, std::vector<CurveColumns>& curves, const CurveColumns& curve, bool polarization) {
    const auto twin = std::ranges::find_if(curves, [&](const CurveColumns& other) {
        return other.table == curve.table && other.frequency == curve.frequency &&
               other.temperature == curve.temperature &&
               (other.flux.source == curve.flux.source || other.flux.polarization != curve.flux.polarization);
    });
    if (twin == curves.end()) {
        curves.push_back(curve);
    } else if (twin->flux.source == curve.flux.source) {
        twin->field = sole_column(file, *curve.table, {twin->field, curve.field});
    } else if (curve.flux.polarization == polarization) {
        *twin = curve;
    }
}

}  // namespace

std::vector<CurveColumns> curves_in(TableFile& file, bool polarization) {
    std::vector<CurveColumns> curves;
    for (const Table& table : file.tables()) {
        const SteelColumns columns = steel_columns(table);
        const SteelColumns fluxes = columns_of(columns, SteelQuantity::flux);
        SteelColumns fields = columns_of(columns, SteelQuantity::field);
        const bool by_flux = !fields.empty() && std::ranges::count_if(fluxes, states_conditions) > 1;
        std::stable_partition(fields.begin(), fields.end(), [](const SteelColumn& one) {
            return one.source->named || is_one_of(one.name, "h hmax hpeak");
        });
        for (const SteelColumn& own : by_flux ? fluxes : fields) {
            const SteelQuantity other = by_flux ? SteelQuantity::field : SteelQuantity::flux;
            const std::optional<SteelColumn> partner =
                partner_of(file, table, columns, own, other, !by_flux && polarization);
            if (!partner) {
                refuse_missing(file, table, other);
            }
            add_curve(file, curves, curve_of(file, table, columns, by_flux ? *partner : own, by_flux ? own : *partner),
                      polarization);
        }
    }
    return curves;
}

std::vector<std::size_t> use_curve(TableFile& file, const CurveColumns& curve) {
    const Table& table = *curve.table;
    use_column(file, table, curve.field);
    use_column(file, table, curve.flux);
    std::vector<std::size_t> rows;
    int halves = 0;
    for (std::size_t row = 0; row < table.lines.size(); ++row) {
        const bool has_field = curve.field.source->values[row].has_value();
        if (has_field == curve.flux.source->values[row].has_value()) {
            rows.insert(rows.end(), has_field ? 1 : 0, row);
            continue;
        }
        const SteelColumn& blank = has_field ? curve.flux : curve.field;
        const auto filled = [&](const TableColumn& column) { return column.values[row].has_value(); };
        if (!blank.source->placeholders[row] && std::ranges::count_if(table.columns, filled) < 2) {
            cell_in_si(table, blank, row);
        }
        ++halves;
    }
    if (halves > 0) {
        file.note(fmt::format("rows that lack H or B, and are left out of the curve: {}", halves));
    }
    return rows;
}

void refuse_rival_curves(const TableFile& file, const CurveColumns& one, const CurveColumns& other) {
    if (one.table == other.table) {
        const bool by_flux = one.field.source == other.field.source;
        const TableColumn& second = *(by_flux ? other.flux : other.field).source;
        throw InputError(
            one.table->headings(), "",
            fmt::format("both {} and {} hold a curve", (by_flux ? one.flux : one.field).source->label, second.label),
            fmt::format(R"(Leave one out, as in "{}=ignore" with {}.)", second.place + 1, file.rules_key()));
    }
    const bool in_sheets = one.table->sheet != other.table->sheet;
    throw InputError(other.table->where(0), "", "a second curve begins here",
                     in_sheets
                         ? fmt::format("Name one sheet, as in {}.", in_quotes(file.name() + "#" + one.table->sheet))
                         : "Keep one of them.");
}

}  // namespace fluxfront
