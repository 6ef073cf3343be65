#pragma once

#include "core/field2d/machine_section.hpp"
#include "core/geometry/mesh.hpp"

namespace fluxfront {

/// A half cell of `section` meshed for the magnetic field: fine at the air gap and the cell's details, coarser away.
Mesh mesh_for_field(const MachineSection& section, const HalfCell& cell, double gap_radius, double refinement);

}  // namespace fluxfront
