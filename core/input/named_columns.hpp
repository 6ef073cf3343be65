#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/input/table.hpp"

namespace fluxfront {

/// A column's name with `_` for any run of spaces and punctuation: "speed_limit" of "Speed limit [km/h]".
std::string plain_name(const TableColumn& column);

/// The values [SI] of the one column that has any of these names; none if there is no such column. `unit` is any of the
/// right kind, and empty for a bare number. Throws InputError at two such columns, or a unit that is absent or wrong.
std::optional<std::vector<std::optional<double>>> named_column(const Table& table,
                                                               const std::vector<std::string>& names,
                                                               const std::string& unit);

}  // namespace fluxfront
