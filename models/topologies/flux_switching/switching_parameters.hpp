#pragma once

#include <vector>

#include "core/parameters/spec.hpp"

namespace fluxfront {

std::vector<ParameterSpec> switching_parameters();
std::vector<MetricSpec> switching_metrics();

}  // namespace fluxfront
