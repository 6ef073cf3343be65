#pragma once

#include <string>
#include <vector>

#include "core/tables/table_rows.hpp"

namespace fluxfront {

struct RowBlock {
    std::vector<TextRow> above;  ///< titles and headings
    std::vector<TextRow> data;   ///< one row or more
};

struct RowBlocks {
    std::vector<RowBlock> blocks;
    std::vector<TextRow> below;  ///< the notes under the last
};

/// Tells rows of numbers from the titles and headings between them. A table that runs along its rows is turned, so that
/// it runs down its columns. Throws InputError past the limit on blocks.
RowBlocks find_blocks(std::vector<TextRow> rows, const std::string& file);

}  // namespace fluxfront
