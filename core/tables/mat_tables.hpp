#pragma once

#include <string>
#include <string_view>

#include "core/tables/sheets.hpp"

namespace fluxfront {

bool is_mat_file(std::string_view bytes);

/// The variables of a MAT file as sheets.hpp holds them, or those of the struct that is named. The arrays of one size
/// in one struct are the columns of a table, with the vectors that can only be their axes; single numbers are its
/// titles. Throws InputError.
std::string mat_text(std::string_view bytes, const SheetPath& path);

}  // namespace fluxfront
