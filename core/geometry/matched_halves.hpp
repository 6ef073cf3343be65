#pragma once

#include "core/geometry/mesh.hpp"

namespace fluxfront {

/// Gives the meshes of a cell's two halves the same nodes along both of its sides, so that they can be joined.
void match_along_sides(Mesh& one, Mesh& other, double cell_angle);

}  // namespace fluxfront
