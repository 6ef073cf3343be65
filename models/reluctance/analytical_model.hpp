#pragma once

#include "models/reluctance/pole_network.hpp"
#include "models/reluctance/reluctance_rotor.hpp"

namespace fluxfront {

std::vector<LumpedPole> lumped_poles(const std::vector<Pole>& poles, double surface_radius);

/// What the magnetic circuit cannot tell.
Unknowns analytical_unknowns(const Parameters& machine);

/// Records what the magnetic circuit does not cover.
void check_analytical(const Parameters& machine, Faults& faults);

/// A radial machine whose fields come from a PoleNetwork. Heat, stress, mass and drawing are those of its geometry.
std::unique_ptr<MachineModel> make_analytical_model(const Parameters& machine, RadialDesign design,
                                                    const std::vector<Pole>& poles);

}  // namespace fluxfront
