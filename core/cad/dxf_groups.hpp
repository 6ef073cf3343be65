#pragma once

#include <map>
#include <string>

#include "core/parameters/parameters.hpp"

namespace fluxfront {

struct CheckedDxf {
    std::string text;                     ///< only what describes curves, with every number and count checked
    std::map<std::string, int> left_out;  ///< the other entities of the drawing, counted by type
};

/// dxflib trusts the counts in a file and reads any word as 0, so it is given only this. Throws InputError.
CheckedDxf checked_dxf(const NamedText& file);

}  // namespace fluxfront
