#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/parameters/parameters.hpp"
#include "core/parameters/spec.hpp"

namespace fluxfront {

/// One section from values as a user writes them, with defaults for the rest:
/// parameters_from(specs, {{"slots", "48"}, {"outer_diameter", "220 mm"}}). Throws InputError.
Parameters parameters_from(const std::vector<ParameterSpec>& specs,
                           const std::map<std::string, std::string>& given = {});

}  // namespace fluxfront
