#pragma once

#include <array>
#include <vector>

#include "core/geometry/mesh.hpp"

namespace fluxfront {

/// A straight-sided triangle with six nodes. Side i runs from corner i to the next, and has node 3 + i in its middle.
struct SolidElement {
    std::array<int, 6> nodes{};
    std::array<int, 3> neighbours{-1, -1, -1};  ///< across each side; -1 at the solid's boundary
};

/// A side of an element on the solid's boundary. The solid lies to its left.
struct BoundarySide {
    int element = 0;
    int side = 0;
    Point from;
    Point to;
    int region_beyond = -1;  ///< index into HalfCell::regions; -1 outside the cell
    bool mirror = false;     ///< it lies on one of the cell's two lines of symmetry

    Point middle() const { return 0.5 * (from + to); }
    double length() const { return norm(to - from); }
    Point outward() const { return (1 / length()) * Point{to.y - from.y, from.x - to.x}; }
};

/// The steel of a half cell, as quadratic elements.
struct SolidMesh {
    std::array<Point, 2> mirror_lines;  ///< unit vectors
    std::vector<Point> nodes;
    std::vector<SolidElement> elements;
    std::vector<BoundarySide> boundary;

    bool on_mirror(Point point, int line) const {
        return std::abs(cross(mirror_lines[line], point)) <= same_point_distance;
    }
};

/// Throws EvaluationFailure if a piece of steel does not reach both lines of symmetry, and so would fly off.
SolidMesh solid_mesh(const HalfCell& cell, const Mesh& mesh);

}  // namespace fluxfront
