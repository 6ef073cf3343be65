#pragma once

#include "models/radial/radial_build.hpp"

namespace fluxfront {

/// None if it has faults.
std::optional<Rotor> draw_spm_rotor(const Parameters& machine, bool outer_rotor, Faults& faults);

}  // namespace fluxfront
