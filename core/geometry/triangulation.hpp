#pragma once

#include <vector>

#include "core/geometry/mesh.hpp"

namespace fluxfront {

/// A quality Delaunay mesh of all that the polylines enclose. Equal points are joined. Every region is left 0.
Mesh triangulate(const std::vector<std::vector<Point>>& polylines, const MeshRules& rules);

}  // namespace fluxfront
