#pragma once

#include "models/topologies/radial/radial_build.hpp"

namespace fluxfront {

/// None if it has defects.
std::optional<Rotor> draw_spm_rotor(const Parameters& machine, bool outer_rotor, Defects& defects);

}  // namespace fluxfront
