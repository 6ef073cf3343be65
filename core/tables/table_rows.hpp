#pragma once

#include <string>
#include <string_view>
#include <vector>

// A table's text as rows of cells.

namespace fluxfront {

struct TextRow {
    int line = 0;
    bool comment = false;
    std::string text;                ///< without a comment's mark
    std::vector<std::string> cells;  ///< without the blank ones at the end
    int numbers = 0;                 ///< cells that hold one; none in a comment
    int filled = 0;                  ///< cells that hold neither a blank nor a placeholder

    /// Whether it is a row of data. It is not if its numbers are frequencies, as in the title "f [Hz];400".
    bool is_data() const;
    bool is_heading() const { return !comment && numbers == 0 && filled > 1; }
    /// Whether it may be the title of a block for one frequency.
    bool names_frequency() const;
    /// Empty beyond its end.
    std::string_view cell(std::size_t index) const { return index < cells.size() ? cells[index] : std::string_view(); }
    bool has_number(std::size_t index) const;
    bool has_text(std::size_t index) const;
    /// The index of its first filled cell.
    std::size_t lead() const;
};

struct TextRows {
    std::vector<TextRow> rows;  ///< none of them blank
    char delimiter = ',';
};

/// Throws InputError past the limits on a table's size.
TextRows split_rows(std::string_view text, const std::string& file);

}  // namespace fluxfront
