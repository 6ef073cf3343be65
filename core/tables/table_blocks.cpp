#include "core/tables/table_blocks.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include <fmt/format.h>

#include "core/errors.hpp"
#include "core/input/text.hpp"
#include "core/limits.hpp"
#include "core/tables/table_cells.hpp"

namespace fluxfront {
namespace {

using RowSpan = std::span<const TextRow>;

bool opens_with_number(const TextRow& row) {
    return row.has_number(row.lead());
}

/// A word, and neither a typing error such as "O" or "12x" nor a spreadsheet's error.
bool is_label(std::string_view cell) {
    return cell.size() > 1 && !is_digit(cell[0]) && cell[0] != '#' && !is_placeholder(cell) && !is_number_cell(cell);
}

bool is_setting(const TextRow& row) {
    const std::string_view label = row.cell(row.lead());
    return row.numbers < 2 && (label.ends_with(':') || label.ends_with('='));
}

bool numbers_alike(const TextRow& a, const TextRow& b) {
    for (std::size_t at = 0; at < std::max(a.cells.size(), b.cells.size()); ++at) {
        if (a.has_number(at) != b.has_number(at)) {
            return false;
        }
    }
    return true;
}

/// The values may carry units.
bool holds_only_values(const TextRow& row) {
    const auto is_value = [](const std::string& cell) {
        return is_number_cell(cell) || !unit_after_number(cell).empty();
    };
    return !row.comment && row.filled > 1 && std::ranges::all_of(row.cells, is_value);
}

/// A log may have more columns of text than of numbers, or a unit in every cell. Its data rows are then recognised by
/// being alike.
bool holds_data(RowSpan rows, std::size_t index) {
    const TextRow& row = rows[index];
    if (row.is_data() || index + 1 == rows.size() || !numbers_alike(row, rows[index + 1])) {
        return row.is_data();
    }
    return (row.numbers > 1 && !row.names_frequency()) ||
           (holds_only_values(row) && holds_only_values(rows[index + 1]));
}

/// A title may hold numbers too ("Mass;1400"), but a row of headings then follows it.
std::size_t first_data_row(RowSpan rows) {
    constexpr std::size_t surely_a_table = 8;  // rows
    std::size_t first = rows.size();
    std::size_t run = 0;
    bool headed = true;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (holds_data(rows, i)) {
            first = std::exchange(headed, false) ? i : first;
            run = rows[i].numbers > 1 || holds_only_values(rows[i]) ? run + 1 : 0;
            if (run > 0 && (opens_with_number(rows[i]) || run == surely_a_table)) {
                break;
            }
        } else if (rows[i].is_heading()) {
            headed = true;
            run = 0;
        }
    }
    return first;
}

/// Whether a row's numbers only rise or only fall, as the frequencies or speeds over a matrix do.
bool runs_one_way(const TextRow& row) {
    std::vector<double> numbers;
    for (const std::string& cell : row.cells) {
        if (const std::optional<double> number = cell_number(replaced(cell, ",", "."), '.')) {
            numbers.push_back(*number);
        }
    }
    return numbers.size() > 1 && (std::ranges::adjacent_find(numbers, std::greater_equal()) == numbers.end() ||
                                  std::ranges::adjacent_find(numbers, std::less_equal()) == numbers.end());
}

/// Moves past rows that are titles or headings in spite of their numbers: "Rate,10", or "B [T],50,400".
std::size_t past_numeric_headings(RowSpan rows, std::size_t first) {
    constexpr std::size_t most_numeric_titles = 200;
    const RowSpan near = rows.subspan(first, std::min(most_numeric_titles, rows.size() - first));
    const auto plain = std::find_if(near.begin() + 1, near.end(),
                                    [](const TextRow& row) { return row.is_data() && opens_with_number(row); });
    if (plain == near.end()) {
        return first;
    }
    const std::size_t lead = plain->lead();
    const bool headed = first > 0 && rows[first - 1].is_heading() && rows[first - 1].filled >= plain->filled;
    const auto is_title = [&](const TextRow& row) {
        if (!headed && row.cells.size() == 1 && plain->numbers > 1) {
            return true;  // the count of the rows
        }
        if (!row.is_data() || row.cell(lead).empty()) {
            return !row.is_data() || (!headed && &row == near.data() && row.lead() == lead + 1 && runs_one_way(row));
        }
        bool shares_numbers = false;
        for (std::size_t at = 0; at < row.cells.size(); ++at) {
            shares_numbers = shares_numbers || (row.has_number(at) && plain->has_number(at));
        }
        const bool labelled = is_label(row.cell(lead)) || (row.has_text(lead) && !headed && runs_one_way(row));
        return labelled && (!headed || !shares_numbers || row.names_frequency() || is_setting(row));
    };
    return first + (std::find_if_not(near.begin(), plain, is_title) - near.begin());
}

/// Whether a row ends the table whose first row is `sample`. Text in a column of text does not, nor a typing error in a
/// number.
bool ends_table(const TextRow& row, const TextRow& sample) {
    if (row.comment) {
        return row.names_frequency() || row.text.find('[') != std::string::npos;
    }
    bool text_for_number = false;
    for (std::size_t at = 0; row.numbers < row.filled && at < row.cells.size(); ++at) {
        text_for_number = text_for_number || (sample.has_number(at) && row.has_text(at));
    }
    if (row.names_frequency() && !row.is_data()) {
        return text_for_number || (!numbers_alike(row, sample) && (row.lead() > 0 || row.numbers > 0));
    }
    const std::string_view opening = row.cell(row.lead());
    const bool title = row.filled == 1 && sample.numbers > 1;
    const bool slip = text_for_number &&
                      (opening.front() == '#' || (is_digit(opening.front()) && unit_after_number(opening).empty()));
    return text_for_number && !slip && (row.is_heading() || title || is_setting(row));
}

/// Rows such as "Total,123" belong to what follows them, unless more numbers do.
std::size_t end_of_data(RowSpan rows, std::size_t first) {
    const TextRow& sample = rows[first];
    std::size_t column = 0;
    while (column < sample.cells.size() && !sample.has_number(column)) {
        ++column;
    }
    std::size_t end = first + 1;
    for (std::size_t i = end; i < rows.size() && !ends_table(rows[i], sample); ++i) {
        end = rows[i].comment || is_label(rows[i].cell(column)) ? end : i + 1;
    }
    return end;
}

/// Each row has its heading in its first cell, and more numbers than there are rows.
bool runs_along_rows(const RowBlock& block) {
    const auto is_series = [&](const TextRow& row) {
        return row.has_text(0) && row.numbers + 2 >= row.filled && row.numbers > std::ssize(block.data);
    };
    const bool headed = !block.above.empty() && block.above.back().filled > 2 && !block.above.back().comment;
    return !headed && block.data.size() > 1 && std::ranges::all_of(block.data, is_series);
}

void turn_block(RowBlock& block) {
    std::vector<TextRow> turned;
    for (const TextRow& series : block.data) {
        turned.resize(std::max(turned.size(), series.cells.size()), {.line = block.data.front().line});
    }
    for (std::size_t at = 0; at < turned.size(); ++at) {
        for (const TextRow& series : block.data) {
            turned[at].cells.emplace_back(series.cell(at));
            turned[at].numbers += series.has_number(at) ? 1 : 0;
            turned[at].filled += series.has_number(at) || series.has_text(at) ? 1 : 0;
        }
    }
    const auto data = std::ranges::find_if(turned, [](const TextRow& row) { return row.numbers > 0; });
    block.above.insert(block.above.end(), turned.begin(), data);
    block.data.assign(data, turned.end());
}

}  // namespace

RowBlocks find_blocks(std::vector<TextRow> rows, const std::string& file) {
    RowBlocks found;
    std::span<TextRow> rest(rows);
    const auto take = [&](std::size_t count) {
        std::vector<TextRow> taken(std::make_move_iterator(rest.begin()),
                                   std::make_move_iterator(rest.begin() + count));
        rest = rest.subspan(count);
        return taken;
    };
    for (std::size_t first = first_data_row(rest); first < rest.size(); first = first_data_row(rest)) {
        first = past_numeric_headings(rest, first);
        const std::size_t end = end_of_data(rest, first);
        if (!found.blocks.empty() && end == rest.size() && end - first < 3 && !opens_with_number(rest[first])) {
            break;  // totals under the table
        }
        RowBlock block{take(first), take(end - first)};
        std::erase_if(block.data, [](const TextRow& row) { return row.comment; });
        if (runs_along_rows(block)) {
            turn_block(block);
        }
        found.blocks.push_back(std::move(block));
        if (found.blocks.size() > limits::table_blocks) {
            throw InputError({file}, "", fmt::format("holds more than {} blocks", limits::table_blocks), "Keep fewer.");
        }
    }
    found.below = take(rest.size());
    return found;
}

}  // namespace fluxfront
