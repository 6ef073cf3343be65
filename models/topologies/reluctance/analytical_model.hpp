#pragma once

#include "models/topologies/reluctance/pole_network.hpp"
#include "models/topologies/reluctance/reluctance_rotor.hpp"

namespace fluxfront {

std::vector<LumpedPole> lumped_poles(const std::vector<Pole>& poles, double surface_radius);

/// What the magnetic circuit cannot tell.
Unknowns analytical_unknowns(const Parameters& machine);

/// Records what the magnetic circuit does not cover.
void check_analytical(const Parameters& machine, Defects& defects);

/// Gives a radial machine its fields from a PoleNetwork.
void solve_analytically(const Parameters& keys, const RadialDesign& design, const std::vector<Pole>& poles,
                        Machine& machine);

}  // namespace fluxfront
