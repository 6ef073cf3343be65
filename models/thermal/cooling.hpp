#pragma once

#include <vector>

#include "core/parameters/spec.hpp"

namespace fluxfront {

/// The keys of the `cooling` section, which every topology's thermal network reads.
const std::vector<ParameterSpec>& cooling_parameters();

}  // namespace fluxfront
