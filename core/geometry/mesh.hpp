#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <limits>
#include <vector>

#include "core/geometry/half_cell.hpp"
#include "core/geometry/slivers.hpp"
#include "core/limits.hpp"

namespace fluxfront {

struct Triangle {
    std::array<int, 3> nodes{};  ///< anticlockwise
    int region = 0;              ///< index into HalfCell::regions
};

struct Mesh {
    std::vector<Point> nodes;
    std::vector<Triangle> triangles;
    std::vector<Edge> arcs;  ///< the arcs that the mesh replaces by chords; nodes may lie along a chord
};

/// The wanted edge length [m] at a point.
using SizeField = std::function<double(Point)>;

struct MeshRules {
    SizeField size;
    double max_turn = 0.5;                                     ///< rad, of the arc that one chord stands for
    double max_sag = std::numeric_limits<double>::infinity();  ///< m, from a chord to its arc
    Slivers slivers;
    std::size_t max_nodes = limits::half_cell_nodes;  ///< meshing stops as soon as there are more
};

/// Triangulates every region, conforming along shared edges. Safe to call from many threads. Throws EvaluationFailure.
Mesh mesh_half_cell(const HalfCell& cell, const MeshRules& rules);

}  // namespace fluxfront
