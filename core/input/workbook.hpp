#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace fluxfront {

/// "steels.xlsx#M270" names a sheet of a file.
struct SheetPath {
    std::filesystem::path file;
    std::string sheet;  ///< empty if none is named
};

SheetPath split_sheet(const std::filesystem::path& path);

bool is_workbook(std::string_view bytes);

/// A sheet of an .xlsx file, with tabs between its cells and each row on the line of its number. Times and percentages
/// are written as they are shown. With no sheet named, only one may hold a table. Throws InputError.
std::string workbook_text(const std::string& bytes, const SheetPath& path);

}  // namespace fluxfront
