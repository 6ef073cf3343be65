#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fluxfront {

/// The trimmed cells of a line, which may be quoted. The delimiter ' ' stands for any run of blanks.
std::vector<std::string> split_cells(std::string_view line, char delimiter);

/// The number in a cell, if it has one with this decimal mark ('.' or ','). Digits may be grouped in threes.
std::optional<double> cell_number(std::string_view cell, char decimal_mark);

/// Whether it is a number with either mark.
bool is_number_cell(std::string_view cell);

/// Whether it stands where there is no number to give: "-", "n/a", "NaN".
bool is_placeholder(std::string_view cell);

/// The "1.5" of "1.5%".
std::string_view number_part(std::string_view cell);

/// Empty unless the cell is a number and a unit.
std::string unit_after_number(std::string_view cell);

/// The delimiter that makes the most numbers of these lines.
char find_delimiter(const std::vector<std::string_view>& lines);

}  // namespace fluxfront
