#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/errors.hpp"

namespace fluxfront {

struct TableColumn {
    std::string heading;  ///< as written, or as a rule gives it
    std::string name;     ///< the heading without its unit, in lower case: "speed" of "Speed [km/h]" or "speed_kmh"
    std::string unit;     ///< as units.hpp reads it, or else as written; empty if there is none
    std::vector<std::optional<double>> values;  ///< one for each row, as written (not converted); none if blank
    std::vector<bool> placeholders;             ///< for each row: it is blank by a mark such as "-" or NaN
    bool clock = false;                         ///< the cells are clock times, and the values count from the first
    double clock_start = 0;                     ///< that first time

    std::size_t place = 0;             ///< among the cells of a row, from 0
    int group = 0;                     ///< blank columns divide tables that stand side by side
    std::string label;                 ///< for messages: its heading in the file, in quotes, or else "column 3"
    bool named = false;                ///< by a user's ColumnRules, so it is preferred to others, and must be read
    bool unit_given = false;           ///< by a user's ColumnRules
    std::optional<InputError> defect;  ///< its first bad cell, which matters only if the column is read

    bool has_numbers() const;
    /// Whether it has a unit, of the same kind as this one.
    bool measures(std::string_view usual) const;
    /// Records a bad cell. Only the first is kept.
    void note_defect(const SourceLocation& where, const std::string& problem, const std::string& remedy);
};

using ColumnList = std::vector<const TableColumn*>;

/// A row above the numbers, or a note beside them.
struct TableTitle {
    int line = 0;
    std::vector<std::string> cells;
};

/// Numbers in columns: a sheet, or one block of a sheet or a text file.
struct Table {
    std::string file;        ///< with its sheet, where the file has several with tables
    std::string sheet;       ///< empty in a text file
    bool variables = false;  ///< of a MAT file, which has no place for units
    int heading_line = 0;    ///< 0 without headings
    std::vector<TableColumn> columns;
    std::vector<int> lines;          ///< the line of each row
    std::vector<TableTitle> titles;  ///< the rows of headings among them

    SourceLocation where(std::size_t row) const { return {file, lines.at(row)}; }
    SourceLocation headings() const { return {file, heading_line}; }

    template <class Test>
    ColumnList columns_that(Test test) const {
        ColumnList found;
        for (const TableColumn& column : columns) {
            if (test(column)) {
                found.push_back(&column);
            }
        }
        return found;
    }
};

/// Their labels, with commas between.
std::string labels_of(const ColumnList& columns);

/// Keeps those that pass a test, unless none does.
template <class Test>
void prefer(ColumnList& columns, Test test) {
    ColumnList kept = columns;
    std::erase_if(kept, [&](const TableColumn* column) { return !test(*column); });
    columns = kept.empty() ? columns : kept;
}

/// Of columns that could hold one quantity: those that a rule names, if any, and only the first of those that hold the
/// same values in different units.
ColumnList rivals_among(ColumnList columns);

}  // namespace fluxfront
