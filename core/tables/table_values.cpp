#include "core/tables/table_values.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "core/tables/clock_time.hpp"
#include "core/tables/table_cells.hpp"

namespace fluxfront {
namespace {

/// Where every cell ends in a unit of one kind, as in "1.5%", the column takes the first. Returns whether they do.
bool read_with_units(TableColumn& column, const std::vector<std::string_view>& cells, char decimal_mark) {
    std::vector<std::optional<double>> values;
    std::string unit = column.unit;
    for (const std::string_view cell : cells) {
        if (cell.empty()) {
            values.emplace_back();
            continue;
        }
        const std::string own = unit_after_number(cell);
        const std::optional<double> value = cell_number(number_part(cell), decimal_mark);
        unit = unit.empty() ? own : unit;
        if (own.empty() || !value || !same_dimension(unit, own)) {
            return false;
        }
        values.emplace_back(own == unit ? *value : from_si(to_si(*value, own), unit));
    }
    column.unit = unit;
    column.values = std::move(values);
    return true;
}

void read_column(const Table& table, TableColumn& column, const std::vector<TextRow>& rows, char decimal_mark) {
    std::vector<std::string_view> cells;
    for (const TextRow& row : rows) {
        column.placeholders.push_back(is_placeholder(row.cell(column.place)));
        cells.push_back(column.placeholders.back() ? "" : row.cell(column.place));
    }
    if (std::ranges::any_of(cells, [](std::string_view cell) { return clock_time(cell).has_value(); })) {
        read_clock_column(table, column, cells);
        return;
    }
    if (read_with_units(column, cells, decimal_mark)) {
        return;
    }
    const bool numeric = std::ranges::any_of(
        cells, [](std::string_view cell) { return is_number_cell(cell) || !unit_after_number(cell).empty(); });
    for (std::size_t row = 0; row < cells.size(); ++row) {
        column.values.push_back(cell_number(cells[row], decimal_mark));
        if (numeric && !column.defect && !column.values.back() && !cells[row].empty()) {
            column.note_defect(table.where(row), in_quotes(cells[row]) + " is no number",
                               is_number_cell(cells[row]) ? "Use one decimal mark throughout the file."
                                                          : "Write a plain number, or remove the row.");
        }
    }
}

/// Notes may stand to the right of the columns, but a number next to them would belong to one.
void widen_for_notes(Table& table, const std::vector<TextRow>& rows) {
    const std::size_t headed = table.columns.size();
    for (const TextRow& row : rows) {
        if (row.has_number(headed)) {
            throw InputError(
                {table.file, row.line}, "",
                fmt::format("the row has {} cells, but the table has {} columns", row.cells.size(), headed),
                "Give each column a heading. With decimal commas, separate the cells by semicolons.");
        }
        table.columns.resize(std::max(table.columns.size(), row.cells.size()));
    }
}

/// Settings beside the samples, as an oscilloscope saves them: words in some rows, with their values next to them.
/// Gives the number of columns that they take from `first` on.
std::size_t side_note_width(const Table& table, const std::vector<TextRow>& rows, std::size_t first) {
    constexpr std::size_t widest = 3;  // a name, a value and a unit
    const auto labelled = [&](const TextRow& row) { return row.has_text(first); };
    const auto numbered = [&](const TextRow& row) {
        return row.has_number(first) || !unit_after_number(row.cell(first)).empty();
    };
    if (!table.columns[first].heading.empty() || std::ranges::any_of(rows, numbered) ||
        std::ranges::none_of(rows, labelled) || std::ranges::all_of(rows, labelled)) {
        return 0;
    }
    std::size_t width = 1;
    const auto only_beside = [&](const TextRow& row) { return row.cell(first + width).empty() || labelled(row); };
    while (width < widest && first + width < table.columns.size() && table.columns[first + width].heading.empty() &&
           std::ranges::all_of(rows, only_beside)) {
        ++width;
    }
    return width > 1 ? width : 0;
}

void add_side_notes(Table& table, const std::vector<TextRow>& rows, std::size_t first, std::size_t width) {
    for (const TextRow& row : rows) {
        if (row.has_text(first)) {
            TableTitle& note = table.titles.emplace_back(TableTitle{row.line});
            for (std::size_t at = first; at < first + width; ++at) {
                note.cells.emplace_back(row.cell(at));
            }
        }
    }
}

}  // namespace

char find_decimal_mark(const std::vector<RowBlock>& blocks, char delimiter, const std::string& file) {
    std::optional<InputError> doubt;
    for (const RowBlock& block : blocks) {
        for (const TextRow& row : block.data) {
            for (const std::string& whole : row.cells) {
                if (whole.find_first_of(".,") == std::string::npos) {
                    continue;
                }
                const std::string_view cell =
                    unit_after_number(whole).empty() ? std::string_view(whole) : number_part(whole);
                const std::optional<double> with_point = cell_number(cell, '.');
                const std::optional<double> with_comma = cell_number(cell, ',');
                if (with_point.has_value() != with_comma.has_value()) {
                    return with_point ? '.' : ',';
                }
                const bool comma_likely = delimiter == ';' || cell.find(',') != std::string::npos;
                if (with_point != with_comma && comma_likely && !doubt) {
                    doubt.emplace(SourceLocation{file, row.line}, "",
                                  in_quotes(cell) + " may hold a decimal mark or a thousands separator",
                                  "Save the file without thousands separators, or write one number with another count "
                                  "of decimals.");
                }
            }
        }
    }
    if (doubt) {
        throw InputError(*doubt);
    }
    return '.';
}

void read_values(Table& table, const std::vector<TextRow>& rows, char decimal_mark) {
    widen_for_notes(table, rows);
    std::ranges::transform(rows, std::back_inserter(table.lines), &TextRow::line);
    std::vector<TableColumn> columns;
    int group = 0;
    for (std::size_t place = 0; place < table.columns.size(); ++place) {
        TableColumn column = table.columns[place];
        const auto blank = [&](const TextRow& row) { return row.cell(place).empty(); };
        if (const std::size_t width = side_note_width(table, rows, place)) {
            add_side_notes(table, rows, place, width);
            place += width - 1;
        } else if (column.heading.empty() && std::ranges::all_of(rows, blank)) {
            ++group;
        } else {
            column.place = place;
            column.group = group;
            column.label = column.heading.empty() ? fmt::format("column {}", place + 1) : in_quotes(column.heading);
            read_column(table, column, rows, decimal_mark);
            columns.push_back(std::move(column));
        }
    }
    table.columns = std::move(columns);
}

}  // namespace fluxfront
