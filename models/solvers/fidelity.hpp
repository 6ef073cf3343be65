#pragma once

#include <string_view>
#include <vector>

#include "core/field2d/mesh_sizes.hpp"

namespace fluxfront {

/// What a value of `machine.fidelity` sets.
struct Fidelity {
    MeshDensity mesh;
    int max_positions = 16;            ///< in a window of the symmetry
    double tolerance = 1e-3;           ///< of Newton's method
    std::vector<double> current_grid;  ///< for -id and iq, over the drive's limit; closer where cycles spend their time
    double map_tolerance = 0;          ///< as TableGrid::tolerance

    bool operator==(const Fidelity&) const = default;
};

Fidelity fidelity_named(std::string_view name);

/// Half the positions, on a mesh that is not sized for cogging.
Fidelity without_ripple(Fidelity fidelity);

/// One batch of positions and a loose tolerance, on the same mesh.
Fidelity for_short_circuit(const Fidelity& fidelity);

/// Demagnetisation has a mesh of its own, which is fine at the magnets' corners, and needs few positions.
Fidelity for_demagnetization(const Fidelity& fidelity);

}  // namespace fluxfront
