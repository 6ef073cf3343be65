#pragma once

#include <vector>

#include "core/parameters/spec.hpp"

namespace fluxfront {

std::vector<ParameterSpec> reluctance_parameters();

}  // namespace fluxfront
