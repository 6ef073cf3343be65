#pragma once

#include <vector>

#include "core/parameters/spec.hpp"

namespace fluxfront {

std::vector<ParameterSpec> flux_map_parameters();

}  // namespace fluxfront
