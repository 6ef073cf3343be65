#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/errors.hpp"

namespace fluxfront {

struct TableColumn {
    std::string heading;  ///< as written
    std::string name;     ///< the heading without its unit, in lower case: "speed" of "Speed [km/h]" or "speed_kmh"
    std::string unit;     ///< from the heading or a row of units, spelled as units.hpp reads it; empty if none
    std::vector<std::optional<double>> values;  ///< one for each row, as written (not converted); none if blank
    bool clock = false;                         ///< the cells are clock times, and the values count from the first
};

/// Numbers in columns, from a delimited text file.
struct Table {
    std::string file;
    int heading_line = 0;
    std::vector<TableColumn> columns;
    std::vector<int> lines;  ///< the line of each row

    SourceLocation where(std::size_t row) const { return {file, lines.at(row)}; }
};

/// Reads a table in any usual encoding, delimiter and decimal mark, past titles, comments and blank lines.
/// A column of text alone, such as notes, is left blank. Without headings, names are empty and `heading_line` is 0.
/// Throws InputError where the file is ambiguous or a cell is no number.
Table read_table(const std::filesystem::path& path);

/// The same for a text that read_text_file gave. `file` is for messages.
Table parse_table(std::string_view text, const std::string& file);

struct TableBlock {
    struct Title {
        int line = 0;
        std::vector<std::string> cells;
    };
    std::vector<Title> titles;  ///< all rows above its numbers
    Table table;
};

/// The tables of a text in which a new one begins at each title that holds `mark`, which is in lower case. One without
/// headings has those of the one before.
std::vector<TableBlock> parse_blocks(std::string_view text, const std::string& file, std::string_view mark);

}  // namespace fluxfront
