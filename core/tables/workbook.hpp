#pragma once

#include <string>
#include <string_view>

#include "core/tables/sheets.hpp"

namespace fluxfront {

bool is_workbook(std::string_view bytes);

/// The sheets of an .xlsx file as sheets.hpp holds them, or the one that is named: tabs between the cells, and each row
/// on the line of its number. Times and percentages are written as they are shown. Throws InputError.
std::string workbook_text(const std::string& bytes, const SheetPath& path);

}  // namespace fluxfront
