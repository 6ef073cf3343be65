#pragma once

#include "models/topologies/double_excitation/excitation_body.hpp"

namespace fluxfront {

/// Adds what lies round the laminated machine, and at its ends, to the properties of that.
void add_excitation_parts(const ExcitationBody& body, MachineProperties& properties);

/// The radial machine's network, with the field coils and the collectors.
ThermalModel excitation_thermal_model(const ExcitationBody& body, const Parameters& cooling);

/// Along the axis, which runs along x: through a north pole above it, and a south pole below.
std::vector<Shape> excitation_axial_section(const ExcitationBody& body);

}  // namespace fluxfront
