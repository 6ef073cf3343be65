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

std::vector<ParameterSpec> reluctance_parameters();

/// What the magnetic circuit cannot tell.
Unknowns analytical_unknowns(const Parameters& machine);

/// Records what the magnetic circuit does not cover.
void check_analytical(const Parameters& machine, Defects& defects);

/// Gives a radial machine its fields from a PoleNetwork.
void solve_analytically(const Parameters& keys, const RadialDesign& design, const std::vector<Pole>& poles,
                        Machine& machine);

}  // namespace fluxfront
