#pragma once

#include <vector>

#include "core/parameters/spec.hpp"

namespace fluxfront {

/// The keys of a slotted radial-flux machine: those that all share, then the rotor's own.
std::vector<ParameterSpec> radial_parameters(const std::vector<ParameterSpec>& rotor_parameters);

std::vector<MetricSpec> radial_metrics();

}  // namespace fluxfront
