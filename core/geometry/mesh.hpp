#pragma once

#include <array>
#include <functional>
#include <limits>
#include <vector>

#include "core/geometry/half_cell.hpp"

namespace fluxfront {

struct Triangle {
    std::array<int, 3> nodes{};  ///< anticlockwise
    int region = 0;              ///< index into HalfCell::regions
};

struct Mesh {
    std::vector<Point> nodes;
    std::vector<Triangle> triangles;
    std::vector<Edge> arcs;  ///< those that the mesh has as chords; it may have nodes along a chord
};

/// The wanted edge length [m] at a point.
using SizeField = std::function<double(Point)>;

/// Triangulates every region, conforming along shared edges. Arcs become chords that turn by at most `max_turn` [rad],
/// and leave the arc by at most `max_sag` [m]. Safe to call from many threads. Throws EvaluationFailure.
Mesh mesh_half_cell(const HalfCell& cell, const SizeField& size, double max_turn,
                    double max_sag = std::numeric_limits<double>::infinity());

}  // namespace fluxfront
