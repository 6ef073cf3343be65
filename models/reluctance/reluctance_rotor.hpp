#pragma once

#include "models/radial/radial_build.hpp"
#include "models/reluctance/pole.hpp"

namespace fluxfront {

struct ReluctanceRotor {
    Rotor rotor;
    std::vector<Pole> poles;  ///< one; two where alternate poles differ; none for salient poles
};

/// None if it has faults.
std::optional<ReluctanceRotor> draw_reluctance_rotor(const Parameters& machine, Faults& faults);

bool has_alternate_poles(const Parameters& machine);

}  // namespace fluxfront
