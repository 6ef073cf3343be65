#include "core/materials/steel_columns.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <utility>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "core/tables/stated_values.hpp"
#include "core/tables/table_cells.hpp"
#include "core/tables/table_heading.hpp"

namespace fluxfront {
namespace {

struct SteelWords {
    const char* what;
    const char* heading;  ///< the one that the manual recommends
    const char* unit;
    const char* names;  ///< whole names, with spaces between
    const char* parts;  ///< parts of names
};

// In the order of SteelQuantity.
constexpr std::array<SteelWords, 5> steel_words = {{
    {"field strength", "H [A/m]", "A/m", "h hmax hpeak hm hpk hp magh field",
     "fieldstrength magneticfield feldst magnetizingf magnetisingf"},
    {"flux density", "B [T]", "T", "b j bmax jmax bpeak jpeak bm jm bpk jpk bp jp magb",
     "fluxdens indu polari flussd intrinsic"},
    {"frequency", "frequency [Hz]", "Hz", "f freq", "frequen"},
    {"specific loss", "loss [W/kg]", "W/kg", "p ps pv pfe pcore ptot ptotal loss coreloss totalloss", "loss verlust"},
    {"apparent power", "", "W/kg", "s ss", "apparent excit schein reactive"},
}};

const SteelWords& words_for(SteelQuantity quantity) {
    return steel_words.at(static_cast<std::size_t>(quantity));
}

bool is_named_as(const std::string& name, SteelQuantity quantity) {
    return is_one_of(name, words_for(quantity).names) || holds_any_of(name, words_for(quantity).parts);
}

std::optional<SteelQuantity> quantity_by_unit(const std::string& unit, const std::string& name) {
    using enum SteelQuantity;
    const auto is = [&](const char* usual) { return !unit.empty() && same_dimension(unit, usual); };
    if (is("W/kg") || is("W/m3") || is("J/kg") || (is("J/m3") && is_named_as(name, loss))) {
        return lower_case(unit).find("va") != std::string::npos || is_named_as(name, apparent_power) ? apparent_power
                                                                                                     : loss;
    }
    return is("A/m") ? field : is("T") ? flux : is("Hz") ? std::optional(frequency) : std::nullopt;
}

/// A heading that is only a number, over a matrix, has its unit below it or in a title.
std::string heading_with_unit(const Table& table, const TableColumn& column) {
    if (!is_number_cell(column.heading)) {
        return column.heading;
    }
    const char* kind = table.columns.front().measures("Hz") ? "T" : "Hz";
    return column.heading + " " + (column.measures(kind) ? column.unit : unit_in_titles(table, kind));
}

/// The unit in a cell that spans several frequencies, in the row over the headings.
std::string unit_of_group(const Table& table, const TableColumn& column) {
    const auto above = std::ranges::find(table.titles, table.heading_line - 1, &TableTitle::line);
    for (std::size_t at = column.place + 1; above != table.titles.end() && at-- > 0;) {
        if (at < above->cells.size() && !above->cells[at].empty()) {
            const TableColumn group = column_from_heading(above->cells[at]);
            return group.measures("W/kg") || (at > 0 && group.measures("A/m")) ? group.unit : "";
        }
    }
    return "";
}

/// Reads all that a heading says, except which quantity the column holds.
SteelColumn read_steel_heading(const Table& table, const TableColumn& source) {
    SteelColumn column{&source};
    std::string rest = heading_with_unit(table, source);
    const auto take = [&](const char* unit) {
        const std::optional<StatedValue> stated = value_stated_in(rest, unit);
        const bool numbered =
            stated && unit == std::string_view("T") && is_one_of(squashed(stated->rest), "b j");  // "B1 T"
        rest = stated && !numbered ? stated->rest : rest;
        return stated && !numbered ? std::optional(stated->value) : std::nullopt;
    };
    column.frequency = take("Hz");
    column.temperature = take("degC");
    column.peak = take("T");
    const TableColumn parts = column_from_heading(rest);
    const bool is_unit = parts.unit.empty() && !is_one_of(rest, "H J t s S") && unit_in_cell(rest);
    const bool from_elsewhere = source.unit != column_from_heading(source.heading).unit;
    const bool of_heading =
        is_number_cell(source.heading) && (source.measures("Hz") || (column.peak && source.measures("T")));
    std::string amplitude;
    column.unit = without_amplitude(from_elsewhere && !of_heading ? source.unit
                                    : is_unit                     ? unit_in_cell(rest).value_or("")
                                                                  : parts.unit,
                                    amplitude);
    if (column.unit.empty() && column.frequency && rest.empty()) {
        column.unit = unit_of_group(table, source);
    }
    column.name = (is_unit ? "" : squashed(parts.name)) + (amplitude == "rms" ? "rms" : "");
    column.polarization = column.name.starts_with('j') || holds_any_of(column.name, "polari intrinsic");
    return column;
}

double largest_magnitude(const TableColumn& column) {
    double largest = 0;
    for (const std::optional<double>& value : column.values) {
        largest = std::max(largest, std::abs(value.value_or(0)));
    }
    return largest;
}

/// No other usual unit gives B and H numbers of these sizes. A loss is never assumed: W/kg and W/lb look alike.
bool fits_usual_unit(const TableColumn& column, SteelQuantity quantity) {
    const double largest = largest_magnitude(column);
    return quantity == SteelQuantity::flux    ? largest > 0.2 && largest < 4
           : quantity == SteelQuantity::field ? largest > 2000
                                              : quantity == SteelQuantity::frequency;
}

void find_unit_for(const Table& table, SteelColumn& column) {
    const SteelWords& words = words_for(column.quantity);
    column.unit = unit_in_titles(table, words.unit);
    if (column.unit.empty() && column.quantity == SteelQuantity::loss) {
        column.unit = unit_in_titles(table, "W/m3");
    }
    const bool bare = column.name.empty() || is_one_of(column.name, words.names) ||
                      is_one_of(replaced(column.name, "magnetic", ""),
                                "field fieldstrength fluxdensity induction polarization polarisation frequency");
    if (column.unit.empty() && bare && fits_usual_unit(*column.source, column.quantity)) {
        column.unit = words.unit;
        column.assumption = fmt::format("{} has no unit, and is taken as {} in {}", column.source->label,
                                        column.polarization ? "polarisation" : words.what, words.unit);
    }
}

bool titles_hold(const Table& table, const char* parts) {
    return std::ranges::any_of(
        table.titles, [&](const TableTitle& title) { return holds_any_of(squashed(joined(title.cells)), parts); });
}

/// What follows the symbol may be a unit that is not known.
bool starts_as(const SteelColumn& column, SteelQuantity quantity) {
    const std::vector<std::string> words = words_in(column.source->name);
    return !words.empty() && words[0].size() + (quantity == SteelQuantity::field ? 1 : 0) > 1 &&
           is_one_of(words[0], words_for(quantity).names);
}

/// For a column whose unit does not identify its quantity.
std::optional<SteelQuantity> quantity_by_name(const Table& table, SteelColumn& column, const SteelColumns& known) {
    using enum SteelQuantity;
    for (const SteelQuantity quantity : {apparent_power, loss, field, flux, frequency}) {
        if (is_named_as(column.name, quantity) || starts_as(column, quantity)) {
            return quantity;
        }
    }
    if (column.source->heading.empty() && table.columns.size() == 2) {
        return fits_usual_unit(*column.source, flux) ? flux : field;
    }
    if (!column.frequency && !column.peak && !column.temperature) {
        return std::nullopt;
    }
    if (!columns_of(known, field).empty() && columns_of(known, flux).empty() && column.name.empty()) {
        // Data sheets give the polarisation at each frequency, as the tests of IEC 60404 do.
        column.polarization =
            titles_hold(table, "polari intrinsic") || (column.frequency && !titles_hold(table, "fluxdens indu"));
        return flux;
    }
    const bool of_field = unit_in_titles(table, "W/kg").empty() && !unit_in_titles(table, "A/m").empty();
    return column.name.empty() || !unit_in_titles(table, "W/kg").empty() ? std::optional(of_field ? field : loss)
                                                                         : std::nullopt;
}

/// Testers list more than the peak: coercivity, remanence, rms values.
bool is_side_figure(const SteelColumn& column) {
    return !column.source->named && (is_one_of(column.name, "hc hcb hcj br jr") ||
                                     holds_any_of(column.name, "coerc reman rms") || column.name.ends_with("eff"));
}

ColumnList sources_of(const SteelColumns& columns) {
    ColumnList sources;
    std::ranges::transform(columns, std::back_inserter(sources), &SteelColumn::source);
    return sources;
}

template <class Test>
void prefer_columns(SteelColumns& columns, Test test) {
    if (std::ranges::any_of(columns, test)) {
        std::erase_if(columns, std::not_fn(test));
    }
}

/// Where the `found` columns alternate with those of the series, gives the one beside `own`. It lies on the same side
/// as the first series' does.
std::optional<SteelColumn> neighbour_of(const SteelColumns& found, const SteelColumns& series, const SteelColumn& own) {
    const auto between = [&](const SteelColumn& a, const SteelColumn& b) {
        return std::ranges::any_of(
            series, [&](const SteelColumn& one) { return one.source > a.source && one.source < b.source; });
    };
    if (std::ranges::adjacent_find(found, std::not_fn(between)) != found.end()) {
        return std::nullopt;
    }
    const auto right = std::ranges::find_if(found, [&](const SteelColumn& one) { return one.source > own.source; });
    const bool to_the_left = found.front().source < series.front().source;
    return right == found.end() || (to_the_left && right != found.begin()) ? *(right - 1) : *right;
}

}  // namespace

SteelColumns steel_columns(const Table& table) {
    constexpr std::size_t most_columns = 2000;
    if (table.columns.size() > most_columns) {
        throw InputError(table.headings(), "", fmt::format("has more than {} columns", most_columns),
                         "Keep those that are needed.");
    }
    SteelColumns found;
    SteelColumns unclear;
    for (const TableColumn* source : table.columns_that(std::mem_fn(&TableColumn::has_numbers))) {
        SteelColumn column = read_steel_heading(table, *source);
        const std::optional<SteelQuantity> quantity = quantity_by_unit(column.unit, column.name);
        column.quantity = quantity.value_or(SteelQuantity::field);
        if (!is_side_figure(column) || quantity == SteelQuantity::apparent_power) {
            (quantity ? found : unclear).push_back(std::move(column));
        }
    }
    const SteelColumns sure = found;
    SteelColumns series;
    for (SteelColumn& column : unclear) {
        const std::optional<SteelQuantity> quantity = quantity_by_name(table, column, found);
        const bool of_series = column.frequency || column.peak || column.temperature;
        if (!quantity || (!of_series && !columns_of(sure, *quantity).empty())) {
            continue;
        }
        column.quantity = *quantity;
        const bool other_kind = !column.unit.empty() && find_unit(column.unit);
        if (std::exchange(column.unit, "").empty()) {
            find_unit_for(table, column);
        }
        if (!other_kind || is_one_of(column.name, words_for(*quantity).names)) {
            (of_series ? series : found).push_back(column);
        }
    }
    found.insert(found.end(), series.begin(), series.end());
    std::ranges::sort(found, {}, &SteelColumn::source);
    return found;
}

bool holds_quantity(const TableFile& file, SteelQuantity quantity) {
    return std::ranges::any_of(file.tables(),
                               [&](const Table& table) { return !columns_of(steel_columns(table), quantity).empty(); });
}

SteelColumns columns_of(const SteelColumns& columns, SteelQuantity quantity) {
    SteelColumns found;
    std::ranges::copy_if(columns, std::back_inserter(found),
                         [&](const SteelColumn& column) { return column.quantity == quantity; });
    return found;
}

std::optional<SteelColumn> partner_of(TableFile& file, const Table& table, const SteelColumns& columns,
                                      const SteelColumn& own, SteelQuantity quantity, bool polarization) {
    SteelColumns found = columns_of(columns, quantity);
    if (found.empty()) {
        return std::nullopt;
    }
    prefer_columns(found, [&](const SteelColumn& one) { return one.source->group == own.source->group; });
    prefer_columns(found, [&](const SteelColumn& one) {
        return one.frequency == own.frequency && one.temperature == own.temperature;
    });
    prefer_columns(found, [](const SteelColumn& one) { return one.source->named; });
    prefer_columns(found, [&](const SteelColumn& one) { return one.polarization == polarization; });
    const std::optional<SteelColumn> beside =
        found.size() > 1 ? neighbour_of(found, columns_of(columns, own.quantity), own) : std::nullopt;
    return beside ? *beside : sole_column(file, table, found);
}

SteelColumn sole_column(TableFile& file, const Table& table, const SteelColumns& rivals) {
    const SteelWords& words = words_for(rivals.front().quantity);
    SteelColumns found = rivals;
    prefer_columns(found, [](const SteelColumn& one) { return one.source->named; });
    prefer_columns(found, [](const SteelColumn& one) { return !one.unit.empty() && !one.name.empty(); });
    prefer_columns(found, [&](const SteelColumn& one) { return is_one_of(one.name, words.names); });
    if (const ColumnList left = rivals_among(sources_of(found)); left.size() > 1) {
        throw InputError(table.headings(), "",
                         fmt::format("both {} and {} hold {}", left[0]->label, left[1]->label, words.what),
                         file.advice(*left[0], words.heading));
    }
    for (const SteelColumn& other : rivals) {
        file.pass_over(*other.source, fmt::format("{} gives the {}", found.front().source->label, words.what));
    }
    return found.front();
}

void use_column(TableFile& file, const Table& table, const SteelColumn& column) {
    const SteelWords& words = words_for(column.quantity);
    if (column.unit.empty()) {
        throw InputError(table.headings(), "", fmt::format("{} has no unit of {}", column.source->label, words.what),
                         file.advice(*column.source, words.heading));
    }
    file.use(*column.source);
    if (!column.assumption.empty()) {
        file.note(column.assumption + "; " + file.rules_key() + " can give another");
    }
}

void refuse_missing(const TableFile& file, const Table& table, SteelQuantity quantity) {
    const SteelWords& words = words_for(quantity);
    const std::string title =
        quantity == SteelQuantity::frequency ? R"( A heading or a title may state it, as in "400 Hz [W/kg]".)" : "";
    throw InputError(table.headings(), "",
                     fmt::format("no column has a unit of {}, among {}", words.what,
                                 labels_of(table.columns_that(std::mem_fn(&TableColumn::has_numbers)))),
                     fmt::format(R"(Head one "{0}", or name it as in "1={0}" with {1}.{2})", words.heading,
                                 file.rules_key(), title));
}

double cell_in_si(const Table& table, const SteelColumn& column, std::size_t row) {
    const std::optional<double>& value = column.source->values[row];
    if (!value) {
        throw InputError(table.where(row), column.source->heading, "the cell holds no plain number",
                         "Write one, with its unit in the heading; or remove the row.");
    }
    if (*value < 0) {
        throw InputError(table.where(row), column.source->heading, fmt::format("{:g} is negative", *value),
                         "Give peak values of the normal curve, not a hysteresis loop.");
    }
    return to_si(*value, column.unit);
}

std::vector<std::optional<double>> row_frequencies(const Table& table, const SteelColumn& column) {
    std::vector<std::optional<double>> frequencies;
    std::optional<double> held;
    for (std::size_t row = 0; row < table.lines.size(); ++row) {
        held = column.source->values[row] ? cell_in_si(table, column, row) : held;
        frequencies.push_back(held);
    }
    return frequencies;
}

}  // namespace fluxfront
