#pragma once

#include "models/topologies/radial/radial_build.hpp"

namespace fluxfront {

/// None if the rotor cannot be built; `defects` then says why.
std::optional<Rotor> draw_spm_rotor(const Parameters& machine, bool outer_rotor, Defects& defects);

}  // namespace fluxfront
