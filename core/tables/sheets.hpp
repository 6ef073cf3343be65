#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

// Workbooks and MAT files become one text as they are read, so that a run can store them like any other table. A
// comment with its name ends each sheet, and lines count from the start of their sheet.

namespace fluxfront {

/// "steels.xlsx#M270" names a sheet of a file, and "motor.mat#model.map" a struct.
struct SheetPath {
    std::filesystem::path file;
    std::string sheet;  ///< empty if none is named
};

SheetPath split_sheet(const std::filesystem::path& path);

struct Sheet {
    std::string name;        ///< empty in a plain text file
    std::string_view text;   ///< empty if it holds no table
    bool variables = false;  ///< of a MAT file, which has no place for units
};

std::string sheet_text(const Sheet& sheet);

/// They refer to `text`.
std::vector<Sheet> sheets_in(std::string_view text);

/// The rows alone, by which two copies of a file are compared.
std::string without_sheet_names(std::string_view text);

}  // namespace fluxfront
