#pragma once

#include <vector>

#include "core/parameters/spec.hpp"

namespace fluxfront {

std::vector<ParameterSpec> axial_parameters();
std::vector<MetricSpec> axial_metrics();

}  // namespace fluxfront
