#pragma once

#include "core/field2d/machine_section.hpp"
#include "core/field2d/symmetry.hpp"
#include "models/topologies/axial_flux/axial_body.hpp"

namespace fluxfront {

/// The finite elements know only radial machines. So a slice is laid this many times round a circle that much larger,
/// which is as good as flat.
inline constexpr int slice_repeats = 200;

/// One gap at a radius [m], with the rotor inside. Its stack is as long as the slots.
MachineSection slice_section(const AxialBody& body, double radius);
Symmetry slice_symmetry(const AxialBody& body);

}  // namespace fluxfront
