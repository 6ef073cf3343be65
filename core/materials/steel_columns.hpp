#pragma once

#include <string_view>
#include <vector>

#include "core/input/table.hpp"

// What the readers of a steel's B-H and loss tables share. Those that can fail throw InputError.

namespace fluxfront {

using ColumnList = std::vector<const TableColumn*>;

/// Those whose unit measures the same as this one.
ColumnList columns_in(const Table& table, std::string_view unit);

const TableColumn& sole_column(const Table& table, const ColumnList& found, const char* what, const char* remedy);

bool holds_polarization(const TableColumn* column);

/// Those of B, or else those of J.
ColumnList flux_columns(const Table& table);

/// Of a cell that must hold a number, and no negative one.
double cell_in_si(const Table& table, const TableColumn& column, std::size_t row);

}  // namespace fluxfront
