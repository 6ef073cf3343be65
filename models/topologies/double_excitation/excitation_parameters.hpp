#pragma once

#include <vector>

#include "core/parameters/parameters.hpp"
#include "core/parameters/spec.hpp"

namespace fluxfront {

std::vector<ParameterSpec> double_excitation_parameters();

/// Adds the keys of the radial stator that this machine does not let the user choose.
Parameters with_fixed_radial_keys(Parameters machine);

}  // namespace fluxfront
