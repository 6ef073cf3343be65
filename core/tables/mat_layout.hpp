#pragma once

#include <string>
#include <string_view>

namespace fluxfront {

/// A MAT file of version 5, unpacked, in which every size has been checked against the data and against limits.hpp.
/// libmatio allocates whatever a file claims to hold, so it is given only this. Variables that are no real arrays
/// or single structs are left empty. Throws InputError.
std::string checked_mat_file(std::string_view bytes, const std::string& file);

}  // namespace fluxfront
