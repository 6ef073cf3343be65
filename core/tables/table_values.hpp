#pragma once

#include <string>
#include <vector>

#include "core/tables/table.hpp"
#include "core/tables/table_blocks.hpp"

namespace fluxfront {

/// One decimal mark holds for a whole sheet, and the first unambiguous cell tells which. Throws InputError if none
/// does, and it matters.
char find_decimal_mark(const std::vector<RowBlock>& blocks, char delimiter, const std::string& file);

/// Fills the columns that the header gave. Notes beside the numbers join the titles. Throws InputError at a row with
/// more numbers than there are columns.
void read_values(Table& table, const std::vector<TextRow>& rows, char decimal_mark);

}  // namespace fluxfront
