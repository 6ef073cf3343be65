#include "core/tables/table_rows.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/errors.hpp"
#include "core/input/text.hpp"
#include "core/limits.hpp"
#include "core/tables/table_cells.hpp"

namespace fluxfront {
namespace {

/// Zero unless the line is a comment. A spreadsheet's #DIV/0! or #N/A is none, or its row would vanish unseen.
std::size_t comment_mark_length(std::string_view line) {
    if (!line.starts_with('#')) {
        return line.starts_with("//") || line.starts_with("% ") ? 2 : 0;
    }
    const std::string_view cell = line.substr(0, line.find_first_of(",;|\t "));
    const bool error_word = cell.ends_with('!') || cell.ends_with('?') || cell == "#N/A" || cell == "#NV";
    const bool overflow = cell.starts_with("###") && cell.size() + 1 < line.size() && line[cell.size()] != ' ';
    return (error_word && line[1] >= 'A' && line[1] <= 'Z') || overflow ? 0 : 1;
}

void require_within(std::size_t count, std::size_t limit, const char* what, const SourceLocation& where) {
    if (count > limit) {
        throw InputError(where, "", fmt::format("there are more than {} {}", limit, what),
                         "Keep only the rows and columns that are needed.");
    }
}

std::vector<TextRow> filled_lines(std::string_view text, const std::string& file) {
    require_within(std::ranges::count(text, '\n'), limits::table_lines, "lines", {file});
    std::vector<TextRow> rows;
    for (int line = 1; !text.empty(); ++line) {
        const std::string_view written = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(text.size(), written.size() + 1));
        require_within(written.size(), limits::table_line_bytes, "bytes in the line", {file, line});
        const std::string_view start = trimmed(written);
        if (const std::size_t mark = comment_mark_length(start); !start.empty()) {
            rows.push_back({line, mark > 0, std::string(mark > 0 ? start.substr(mark) : written)});
        }
    }
    return rows;
}

}  // namespace

bool TextRow::is_data() const {
    if (numbers == 0 || 2 * numbers < filled) {
        return false;
    }
    const auto in_hertz = [](const std::string& one) { return holds_any_of(lower_case(one), "hz hertz"); };
    return numbers == filled || std::ranges::count_if(cells, in_hertz) < numbers;
}

bool TextRow::names_frequency() const {
    return numbers < filled && holds_any_of(lower_case(text), "hz hertz");
}

bool TextRow::has_number(std::size_t index) const {
    return !comment && is_number_cell(cell(index));
}

bool TextRow::has_text(std::size_t index) const {
    return !cell(index).empty() && !is_placeholder(cell(index)) && !has_number(index);
}

std::size_t TextRow::lead() const {
    const auto is_filled = [](const std::string& one) { return !one.empty() && !is_placeholder(one); };
    return std::ranges::find_if(cells, is_filled) - cells.begin();
}

TextRows split_rows(std::string_view text, const std::string& file) {
    std::vector<TextRow> rows = filled_lines(text, file);
    std::vector<std::string_view> lines;
    for (const TextRow& row : rows) {
        if (!row.comment) {
            lines.emplace_back(row.text);
        }
    }
    const char delimiter = find_delimiter(lines);
    std::size_t widest = 0;
    std::size_t cells = 0;
    for (TextRow& row : rows) {
        row.cells = split_cells(row.text, delimiter);
        while (!row.cells.empty() && row.cells.back().empty()) {
            row.cells.pop_back();
        }
        row.cells.shrink_to_fit();
        cells += row.cells.size();
        widest = row.comment ? widest : std::max(widest, row.cells.size());
        require_within(std::max(cells, widest * lines.size()), limits::table_cells, "cells", {file, row.line});
    }
    const auto is_rule = [](const TextRow& row) {
        return row.text.find_first_not_of("-=_*+|: \t") == std::string::npos &&
               holds_any_of(row.text, "--- === ___ ***");
    };
    std::erase_if(rows, [&](const TextRow& row) { return row.cells.empty() || is_rule(row); });
    for (TextRow& row : rows) {
        for (const std::string& cell : row.cells) {
            row.numbers += !row.comment && is_number_cell(cell) ? 1 : 0;
            row.filled += cell.empty() || is_placeholder(cell) ? 0 : 1;
        }
    }
    return {std::move(rows), delimiter};
}

}  // namespace fluxfront
