#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

// A table's text as rows of cells, and which of them are data.

namespace fluxfront {

struct TextRow {
    int line = 0;
    bool comment = false;
    std::string text;                ///< without a comment's mark
    std::vector<std::string> cells;  ///< without the blank ones at the end

    std::ptrdiff_t numbers() const;
    std::ptrdiff_t filled() const;
    bool is_data() const { return numbers() > 0 && 2 * numbers() >= filled(); }
};

struct TextRows {
    std::vector<TextRow> rows;  ///< none of them blank
    char delimiter = ',';
};

/// Throws InputError past the limits on a table's size.
TextRows split_rows(std::string_view text, const std::string& file);

/// The first row of numbers. A title may hold some too ("Mass;1400"), but a row of headings then follows it.
std::size_t first_data_row(std::span<const TextRow> rows);

}  // namespace fluxfront
