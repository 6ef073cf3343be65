#pragma once

#include "models/double_excitation/hybrid_body.hpp"

namespace fluxfront {

/// Adds what lies round the laminated machine, and at its ends, to the properties of that.
void add_hybrid_parts(const HybridBody& body, MachineProperties& properties);

/// The radial machine's network, with the field coils and the collectors.
ThermalModel hybrid_thermal_model(const HybridBody& body, const Parameters& cooling);

/// Along the axis, which runs along x: through a north pole above it, and a south pole below.
std::vector<Shape> hybrid_axial_section(const HybridBody& body);

}  // namespace fluxfront
