#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/tables/table.hpp"

namespace fluxfront {

/// A column with the name and the unit that its heading holds.
TableColumn column_from_heading(std::string_view heading);

/// The unit in a cell of a row of units ("km/h", "[s]", "-"); none if the cell is something else.
std::optional<std::string> unit_in_cell(std::string_view cell);

/// Takes "rms" or "peak" out of a heading or a unit, wherever it stands: "id_rms [A]", "Id (A, peak)", "iq_Apk".
std::string without_amplitude(std::string text, std::string& amplitude);

/// Splits headings that only spaces separate, as in "Time (s) Speed (km/h)" or "Time, secs Speed, mph".
std::vector<std::string> split_spaced_headings(std::string_view line);

}  // namespace fluxfront
