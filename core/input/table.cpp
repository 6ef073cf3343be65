#include "core/input/table.hpp"

#include <algorithm>
#include <span>

#include <fmt/format.h>

#include "core/input/clock_time.hpp"
#include "core/input/table_cells.hpp"
#include "core/input/table_heading.hpp"
#include "core/input/table_rows.hpp"
#include "core/input/text.hpp"
#include "core/input/text_file.hpp"
#include "core/input/units.hpp"
#include "core/limits.hpp"

namespace fluxfront {
namespace {

/// The cells of a row above the data, if it has one for each column.
std::vector<std::string> heading_cells(const TextRow& row, std::size_t width, char delimiter) {
    const bool too_few = row.cells.size() < std::min<std::size_t>(width, 2);
    if (too_few || (delimiter == ' ' && row.cells.size() != width)) {
        const std::vector<std::string> spaced = split_spaced_headings(row.text);
        return spaced.size() == width ? spaced : std::vector<std::string>();
    }
    return row.cells;
}

/// A row of units outranks what only looks like a unit in a heading, as in "speed_min".
void apply_row_unit(const Table& table, TableColumn& column, const std::string& unit) {
    if (unit.empty()) {
        return;
    }
    const bool rivals = !column.unit.empty() && find_unit(unit) && same_dimension(column.unit, unit);
    if (rivals && to_si(1, column.unit) != to_si(1, unit)) {
        throw InputError({table.file, table.heading_line}, column.heading,
                         fmt::format("the heading says {}, but the row below says {}", column.unit, unit),
                         "Correct one of them.");
    }
    column.unit = unit;
}

/// The headings are the last row before the data, or the last but one if units follow them.
void read_headings(Table& table, std::span<const TextRow> above, std::size_t width, char delimiter) {
    std::vector<TextRow> rows;
    for (TextRow row : above) {
        row.cells = heading_cells(row, width, delimiter);
        if (!row.cells.empty()) {
            rows.push_back(std::move(row));
        }
    }
    const auto holds_units = [](const TextRow& row) {
        return std::ranges::all_of(row.cells, [](const std::string& cell) { return unit_in_cell(cell).has_value(); });
    };
    if (!std::ranges::all_of(rows, &TextRow::comment)) {  // a comment gives the headings only where nothing else does
        std::erase_if(rows, [&](const TextRow& row) { return row.comment && !holds_units(row); });
    }
    std::vector<std::string> units;
    if (rows.size() > 1 && holds_units(rows.back())) {
        units = rows.back().cells;
        rows.pop_back();
    }
    if (rows.empty()) {
        table.columns.resize(width);
        return;
    }
    table.heading_line = rows.back().line;
    std::ranges::transform(rows.back().cells, std::back_inserter(table.columns), column_from_heading);
    for (std::size_t i = 0; i < std::min(units.size(), table.columns.size()); ++i) {
        apply_row_unit(table, table.columns[i], unit_in_cell(units[i]).value_or(""));
    }
}

/// Where every cell of a column ends in one unit, as in "1.5%", that unit goes to the column.
void lift_cell_units(TableColumn& column, std::size_t index, std::vector<TextRow>& rows) {
    std::vector<std::pair<std::string*, std::string>> numbers;
    std::string unit = column.unit;
    for (TextRow& row : rows) {
        if (index >= row.cells.size() || row.cells[index].empty()) {
            continue;
        }
        std::string& cell = row.cells[index];
        const std::size_t end = std::min(cell.find_first_not_of("+-0123456789.,"), cell.size());
        const std::string own = end == 0 ? "" : unit_in_cell(cell.substr(end)).value_or("");
        if (!find_unit(own) || own.empty() || (!unit.empty() && own != unit)) {
            return;
        }
        unit = own;
        numbers.emplace_back(&cell, cell.substr(0, end));
    }
    column.unit = unit;
    for (const auto& [cell, number] : numbers) {
        *cell = number;
    }
}

/// One mark holds for the whole file, and the first cell that reads in only one way tells which.
char find_decimal_mark(const std::vector<TextRow>& rows, char delimiter, const std::string& file) {
    const TextRow* doubtful_row = nullptr;
    std::string doubtful;
    for (const TextRow& row : rows) {
        for (const std::string& cell : row.cells) {
            const std::optional<double> with_point = cell_number(cell, '.');
            const std::optional<double> with_comma = cell_number(cell, ',');
            if (with_point.has_value() != with_comma.has_value()) {
                return with_point ? '.' : ',';
            }
            const bool comma_likely = delimiter == ';' || cell.find(',') != std::string::npos;
            if (with_point != with_comma && comma_likely && doubtful_row == nullptr) {
                doubtful_row = &row;
                doubtful = cell;
            }
        }
    }
    if (doubtful_row != nullptr) {
        throw InputError({file, doubtful_row->line}, "",
                         in_quotes(doubtful) + " may hold a decimal mark or a thousands separator",
                         "Save the file without thousands separators, or write one number with another count of "
                         "decimals.");
    }
    return '.';
}

void read_column(Table& table, std::size_t index, const std::vector<TextRow>& rows, char decimal_mark) {
    const auto cell = [&](const TextRow& row) {
        return index < row.cells.size() ? row.cells[index] : std::string_view();
    };
    TableColumn& column = table.columns[index];
    if (std::ranges::any_of(rows, [&](const TextRow& row) { return clock_time(cell(row)).has_value(); })) {
        std::vector<std::string_view> cells;
        std::ranges::transform(rows, std::back_inserter(cells), cell);
        read_clock_column(table, column, cells);
        return;
    }
    const bool numeric = std::ranges::any_of(rows, [&](const TextRow& row) { return is_number_cell(cell(row)); });
    for (const TextRow& row : rows) {
        const std::string_view text = cell(row);
        column.values.push_back(cell_number(text, decimal_mark));
        if (numeric && !column.values.back() && !text.empty()) {
            throw InputError({table.file, row.line},
                             column.heading.empty() ? fmt::format("column {}", index + 1) : column.heading,
                             in_quotes(text) + " is no number",
                             is_number_cell(text) ? "Use one decimal mark throughout the file."
                                                  : "Write a plain number, or remove the row.");
        }
    }
}

void check_row_width(const Table& table, const TextRow& row) {
    if (row.cells.size() > table.columns.size()) {
        throw InputError(
            {table.file, row.line}, "",
            fmt::format("the row has {} cells, but the table has {} columns", row.cells.size(), table.columns.size()),
            "Give each column a heading. With decimal commas, separate the cells by semicolons.");
    }
}

/// `before` lends its headings to a block that has none.
Table table_of_rows(const std::string& file, std::span<const TextRow> above, std::span<TextRow> below, char delimiter,
                    const Table* before = nullptr) {
    std::vector<TextRow> data(std::make_move_iterator(below.begin()), std::make_move_iterator(below.end()));
    std::erase_if(data, [](const TextRow& row) { return row.comment; });
    while (!data.empty() && data.back().filled() == 1 && data.back().numbers() == 0 &&
           !is_digit(trimmed(data.back().text)[0])) {
        data.pop_back();  // a note under the table
    }
    if (data.empty()) {
        throw InputError({file}, "", "holds no rows of numbers",
                         "Give a row of headings, then rows of numbers separated by commas, semicolons or tabs.");
    }
    Table table{file};
    read_headings(table, above, data[0].cells.size(), delimiter);
    if (table.heading_line == 0 && before != nullptr) {
        table.heading_line = before->heading_line;
        table.columns.clear();
        for (const TableColumn& column : before->columns) {
            table.columns.push_back({column.heading, column.name, column.unit});
        }
    }
    for (const TextRow& row : data) {
        check_row_width(table, row);
        table.lines.push_back(row.line);
    }
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        lift_cell_units(table.columns[index], index, data);
    }
    const char decimal_mark = find_decimal_mark(data, delimiter, file);
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        read_column(table, index, data, decimal_mark);
    }
    return table;
}

}  // namespace

Table parse_table(std::string_view text, const std::string& file) {
    auto [rows, delimiter] = split_rows(text, file);
    const std::size_t first = first_data_row(rows);
    return table_of_rows(file, std::span(rows).first(first), std::span(rows).subspan(first), delimiter);
}

std::vector<TableBlock> parse_blocks(std::string_view text, const std::string& file, std::string_view mark) {
    TextRows split_text = split_rows(text, file);
    const auto is_marked = [&](const TextRow& row) { return lower_case(row.text).find(mark) != std::string::npos; };
    const auto is_data = [&](const TextRow& row) { return row.is_data() && (row.numbers() > 1 || !is_marked(row)); };
    std::vector<TableBlock> blocks;
    auto start = split_text.rows.begin();
    const auto end = split_text.rows.end();
    for (auto data = std::find_if(start + static_cast<std::ptrdiff_t>(first_data_row(split_text.rows)), end, is_data);
         blocks.empty() || start != end; data = std::find_if(start, end, is_data)) {
        auto next = std::find_if_not(data, end, is_data);
        while (next != end) {
            const auto resumed = std::find_if(next, end, is_data);
            if (resumed != end && std::any_of(next, resumed, is_marked)) {
                break;
            }
            next = std::find_if_not(resumed, end, is_data);
        }
        TableBlock block;
        std::vector<TextRow> headings;
        for (const TextRow& row : std::span(start, data)) {
            const bool is_title = is_marked(row) && (row.filled() == 1 || row.numbers() > 0 || row.comment);
            block.titles.push_back({row.line, row.cells});
            if (!is_title || (row.comment && blocks.empty())) {
                headings.push_back(row);
            }
        }
        block.table = table_of_rows(file, headings, {data, next}, split_text.delimiter,
                                    blocks.empty() ? nullptr : &blocks.back().table);
        blocks.push_back(std::move(block));
        if (blocks.size() > limits::table_blocks) {
            throw InputError({file}, "", fmt::format("holds more than {} blocks", limits::table_blocks), "Keep fewer.");
        }
        start = next;
    }
    return blocks;
}

Table read_table(const std::filesystem::path& path) {
    return parse_table(read_text_file(path), path.string());
}

}  // namespace fluxfront
