#pragma once

#include "core/tables/table.hpp"
#include "core/tables/table_blocks.hpp"

namespace fluxfront {

/// Gives a table its titles, and its columns with their headings and units, from the rows above its numbers. `before`
/// is the block above, if any, which lends its headings to one that has none. Throws InputError where units conflict.
void read_header(Table& table, const RowBlock& block, char delimiter, const Table* before);

}  // namespace fluxfront
