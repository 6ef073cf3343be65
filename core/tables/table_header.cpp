#include "core/tables/table_header.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "core/tables/table_cells.hpp"
#include "core/tables/table_heading.hpp"

namespace fluxfront {
namespace {

constexpr std::size_t most_header_rows = 4;

/// The cells of a row above the data, if it has one for each column. Its delimiter may differ from that of the data.
std::vector<std::string> heading_cells(const TextRow& row, std::size_t width, char delimiter) {
    const bool too_few = row.cells.size() < std::min<std::size_t>(width, 2);
    if (!too_few && (delimiter != ' ' || (row.cells.size() == width && row.text.find('|') == std::string::npos))) {
        return row.cells;
    }
    if (std::vector<std::string> spaced = split_spaced_headings(row.text);
        spaced.size() == width && row.text.find('|') == std::string::npos) {
        return spaced;
    }
    for (const char other : {'|', '\t', ';', ','}) {
        std::vector<std::string> cells = split_cells(row.text, other);
        std::erase(cells, "");
        if (cells.size() == width && (other != ',' || row.comment || delimiter == ' ')) {
            return cells;
        }
    }
    return {};
}

bool names_a_quantity(const std::string& cell) {
    const std::string name = squashed(column_from_heading(cell).name);
    return is_one_of(name, "t v n m b h j f p x id iq ch1 c1 tq ps hmax bmax jmax") ||
           holds_any_of(name,
                        "time zeit speed veloc geschw drehzahl torque moment power grad dist loss flux freq angle "
                        "field indu polari current volt");
}

bool has_known_unit(const TableColumn& column) {
    return !column.unit.empty() && find_unit(column.unit);
}

/// How well a row would serve as the headings.
struct HeaderRow {
    int line = 0;
    bool comment = false;
    std::vector<std::string> cells;
    int numbers = 0;
    int filled = 0;
    int units = 0;     ///< cells that are a unit and no more
    int names = 0;     ///< cells that name a usual quantity
    int telling = 0;   ///< cells that name a quantity, or end in a unit
    int distinct = 0;  ///< different cells over columns of numbers

    HeaderRow(const TextRow& row, std::vector<std::string> split, const TextRow& sample)
        : line(row.line), comment(row.comment), cells(std::move(split)) {
        std::set<std::string> over_numbers;
        for (std::size_t at = 0; at < cells.size(); ++at) {
            if (cells[at].empty()) {
                continue;
            }
            const bool is_number = is_number_cell(cells[at]);
            const bool is_unit = unit_in_cell(cells[at]).has_value();
            const bool is_name = !is_unit && names_a_quantity(cells[at]);
            ++filled;
            numbers += is_number ? 1 : 0;
            units += is_unit ? 1 : 0;
            names += is_name ? 1 : 0;
            telling += is_name || has_known_unit(column_from_heading(cells[at])) ? 1 : 0;
            if (sample.has_number(at)) {
                over_numbers.insert(cells[at]);
            }
        }
        distinct = static_cast<int>(over_numbers.size());
    }

    /// A row of units may hold a word that is none, as "unix time" or "lap".
    bool holds_units_for(const HeaderRow& upper) const {
        const bool unlike_upper = upper.names > names || (names == 0 && 2 * units > filled);
        return units == filled || (2 * units >= filled - numbers && units > 0 && upper.numbers == 0 &&
                                   upper.filled >= filled && unlike_upper);
    }

    bool outranks(const HeaderRow& other) const {
        return numbers == 0 && distinct >= other.distinct && telling >= other.telling &&
               (telling > other.telling || (distinct > other.distinct && telling > 0));
    }
};

/// The last few rows above the data that have a cell for each column. A comment gives the headings only where nothing
/// else does.
std::vector<HeaderRow> header_rows(const RowBlock& block, char delimiter, bool first_block) {
    constexpr std::size_t most_tried = 200;
    const TextRow& sample = block.data.front();
    std::vector<HeaderRow> rows;
    for (std::size_t i = block.above.size() - std::min(most_tried, block.above.size()); i < block.above.size(); ++i) {
        const TextRow& row = block.above[i];
        const bool bare_comment = row.comment && !first_block && row.text.find_first_of("[(") == std::string::npos;
        if (row.names_frequency() && (row.filled == 1 || row.numbers == 1 || bare_comment) &&
            split_spaced_headings(row.text).size() < 3) {
            continue;
        }
        if (std::vector<std::string> cells = heading_cells(row, sample.cells.size(), delimiter); !cells.empty()) {
            rows.emplace_back(row, std::move(cells), sample);
        }
    }
    const auto is_setting = [](const HeaderRow& row) { return row.numbers == 1 && row.filled <= 3; };
    const bool units_last = !rows.empty() && rows.back().units == rows.back().filled && rows.size() > 1;
    if (!units_last) {
        std::erase_if(rows, is_setting);
    }
    if (!std::ranges::all_of(rows, &HeaderRow::comment)) {
        std::erase_if(rows, [](const HeaderRow& row) { return row.comment && row.units < row.filled; });
    }
    rows.erase(rows.begin(), rows.end() - static_cast<std::ptrdiff_t>(std::min(most_header_rows, rows.size())));
    return rows;
}

/// A row of units outranks what only looks like a unit in a heading, as in "speed_min".
void apply_row_unit(const Table& table, TableColumn& column, const std::string& cell) {
    const std::optional<std::string> known = unit_in_cell(cell);
    const std::string unit = known.value_or(column.unit.empty() && !is_number_cell(cell) ? cell : "");
    if (unit.empty()) {
        return;
    }
    if (find_unit(unit) && column.measures(unit) && to_si(1, column.unit) != to_si(1, unit)) {
        throw InputError(table.headings(), column.heading,
                         fmt::format("the heading says {}, but the row below says {}", column.unit, unit),
                         "Correct one of them.");
    }
    column.unit = unit;
}

/// A heading may stand in a cell that spans two rows, and a unit in any row below the headings.
void complete_from(const HeaderRow& row, Table& table) {
    for (std::size_t at = 0; at < std::min(row.cells.size(), table.columns.size()); ++at) {
        TableColumn& column = table.columns[at];
        const TableColumn other = column_from_heading(row.cells[at]);
        if (column.heading.empty() && row.filled > 1 && !is_number_cell(row.cells[at])) {
            column = other;
        } else if (column.unit.empty() && row.line > table.heading_line && has_known_unit(other) &&
                   !other.measures("Hz")) {
            column.unit = other.unit;
        }
    }
}

void read_header_rows(Table& table, std::vector<HeaderRow> rows) {
    std::vector<std::string> units;
    std::size_t names = rows.size() - 1;
    for (std::size_t i = rows.size() - 1; i > 0; --i) {
        const bool near =
            i + 1 == rows.size() || rows.back().line - rows[i].line == static_cast<int>(rows.size() - 1 - i);
        if (near && rows[i].holds_units_for(rows[i - 1]) && (i + 1 == rows.size() || rows[i - 1].numbers == 0)) {
            units = rows[i].cells;
            rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(i));
            names = i - 1;
            break;
        }
    }
    const int first_choice = rows[names].line;
    const auto adjoins = [&](const HeaderRow& row) { return row.line + 2 >= first_choice; };
    for (std::size_t i = rows.size(); i-- > 0;) {
        names = adjoins(rows[i]) && rows[i].outranks(rows[names]) ? i : names;
    }
    table.heading_line = rows[names].line;
    std::ranges::transform(rows[names].cells, std::back_inserter(table.columns), column_from_heading);
    for (std::size_t i = rows.size(); i-- > 0;) {
        if (i != names && rows[i].line + 1 >= table.heading_line) {
            complete_from(rows[i], table);
        }
    }
    for (std::size_t at = 0; at < std::min(units.size(), table.columns.size()); ++at) {
        apply_row_unit(table, table.columns[at], units[at]);
    }
}

}  // namespace

void read_header(Table& table, const RowBlock& block, char delimiter, const Table* before) {
    for (const TextRow& row : block.above) {
        table.titles.push_back({row.line, delimiter == ' ' && row.filled != std::ssize(block.data.front().cells)
                                              ? std::vector{row.text}
                                              : row.cells});
    }
    const std::size_t width = block.data.front().cells.size();
    std::vector<HeaderRow> rows = header_rows(block, delimiter, before == nullptr);
    const bool mere_title =
        delimiter == ' ' && std::ranges::all_of(rows, [](const HeaderRow& row) { return row.telling == 0; });
    if (before != nullptr && (rows.empty() || mere_title) && width <= before->columns.size()) {
        table.heading_line = before->heading_line;
        for (const TableColumn& column : before->columns) {
            table.columns.push_back({column.heading, column.name, column.unit});
        }
    } else if (rows.empty()) {
        table.columns.resize(width);
    } else {
        read_header_rows(table, std::move(rows));
    }
}

}  // namespace fluxfront
