#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/tables/table_file.hpp"

namespace fluxfront {

using ColumnValues = std::vector<std::optional<double>>;

/// A column's name with `_` for any run of spaces and punctuation: "speed_limit" of "Speed limit [km/h]".
std::string plain_name(const TableColumn& column);

/// Uses a column, and gives its values [SI]. `unit` stands in where it has none.
ColumnValues values_in_si(TableFile& file, const TableColumn& column, const std::string& unit = "");

/// The values [SI] of the one column that has any of these names; none if there is no such column. `unit` is any of the
/// right kind, and empty for a bare number. Throws InputError at two such columns, or a unit that is absent or wrong.
std::optional<ColumnValues> named_column(TableFile& file, const Table& table, const std::vector<std::string>& names,
                                         const std::string& unit);

/// The first column of numbers that is not used; null if there is none.
const TableColumn* unread_numbers(const TableFile& file, const Table& table);

}  // namespace fluxfront
