#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/input/table.hpp"

namespace fluxfront {

/// A column with the name and the unit that its heading holds.
TableColumn column_from_heading(std::string_view heading);

/// The unit in a cell of a row of units ("km/h", "[s]", "-"); none if the cell is something else.
std::optional<std::string> unit_in_cell(std::string_view cell);

/// Splits headings that only spaces separate, as in "Time (s) Speed (km/h)" or "Time, secs Speed, mph".
std::vector<std::string> split_spaced_headings(std::string_view line);

}  // namespace fluxfront
