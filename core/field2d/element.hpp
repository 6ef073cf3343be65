#pragma once

#include <array>

#include "core/geometry/half_cell.hpp"
#include "core/geometry/quadratic_triangle.hpp"
#include "core/numerics/lanes.hpp"

namespace fluxfront {

using ElementNodes = std::array<int, 6>;

/// B [T] for a unit potential at each node, at each of an element's three integration points.
using ElementCurls = std::array<NodalVectors, 3>;

/// A six-node triangle of a whole cell, in the cell's own frame. For as many unknowns, linear triangles overstate iron
/// loss by a tenth, and cogging by far more.
struct Element {
    ElementNodes nodes{};
    ElementCurls curls{};
    std::array<double, 3> weights{};  ///< m2
    RegionKind kind = RegionKind::air;
    int region = 0;
    bool mirror_image = false;
    Point magnetization;  ///< unit vector, in a north pole

    double area() const { return weights[0] + weights[1] + weights[2]; }
};

struct LaneVector {
    Lanes x{};
    Lanes y{};

    Lanes squared() const { return x * x + y * y; }
};

inline Lanes dot(Point a, const LaneVector& b) {
    return a.x * b.x + a.y * b.y;
}

inline LaneVector flux_density(const NodalVectors& curls, const ElementNodes& nodes, const Lanes* potential) {
    LaneVector sum;
#pragma GCC unroll 6
    for (int i = 0; i < 6; ++i) {
        sum.x += curls[i].x * potential[nodes[i]];
        sum.y += curls[i].y * potential[nodes[i]];
    }
    return sum;
}

}  // namespace fluxfront
