#pragma once

#include "models/topologies/radial/radial_build.hpp"
#include "models/topologies/reluctance/pole.hpp"

namespace fluxfront {

struct ReluctanceRotor {
    Rotor rotor;
    std::vector<Pole> poles;  ///< one; two where alternate poles differ; none for salient poles
};

/// None if it has defects.
std::optional<ReluctanceRotor> draw_reluctance_rotor(const Parameters& machine, Defects& defects);

bool has_alternate_poles(const Parameters& machine);

}  // namespace fluxfront
