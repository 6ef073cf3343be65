#pragma once

#include <array>
#include <vector>

#include "core/materials/materials.hpp"
#include "core/stress/solid_mesh.hpp"

namespace fluxfront {

/// Forces are per unit of thickness [N/m].
struct PlaneStressSolution {
    std::vector<Point> displacements;  ///< m, by node
    /// By element and node: the force that it takes to hold the element in its strained shape.
    std::vector<std::array<Point, 6>> element_forces;
};

/// Linear elasticity of a thin sheet that spins about the origin [rad/s], and slides on its lines of symmetry.
/// `tractions` [Pa] has one entry for each side of the boundary.
PlaneStressSolution solve_plane_stress(const SolidMesh& mesh, const Material& material, double speed,
                                       const std::vector<Point>& tractions);

}  // namespace fluxfront
