#pragma once

#include "core/field2d/machine_section.hpp"
#include "core/geometry/mesh.hpp"

namespace fluxfront {

struct MeshDensity {
    double refinement = 1;  ///< divides every element size: 1 at standard fidelity
    /// Whether the cogging torque's wavelength is resolved, and corners more finely. Mean torque and flux do not need
    /// that.
    bool for_ripple = true;
    /// Whether the magnets' corners are resolved, where demagnetisation begins.
    bool for_demagnetization = false;

    bool operator==(const MeshDensity&) const = default;
};

/// A half cell of `section` meshed for the magnetic field: fine at the air gap and the cell's details, coarser away.
Mesh mesh_for_field(const MachineSection& section, const HalfCell& cell, double gap_radius, const MeshDensity& density,
                    std::size_t max_nodes = limits::half_cell_nodes);

}  // namespace fluxfront
