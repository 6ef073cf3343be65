#pragma once

#include <vector>

#include "core/field2d/element.hpp"
#include "core/geometry/mesh.hpp"

namespace fluxfront {

/// Which borders of its half cell a node lies on.
struct NodeBorders {
    bool axis = false;
    bool side = false;  ///< shared with the next cell
    bool gap = false;
    bool back = false;
};

/// A half cell's mesh with a node in the middle of every side, and with its arcs curved again. Chords would thicken a
/// surface magnet by some tenths of a percent, which field weakening magnifies several times.
struct QuadraticMesh {
    QuadraticMesh(const Mesh& linear, const HalfCell& cell, double gap_radius);

    std::vector<Point> nodes;
    std::vector<NodeBorders> borders;
    std::vector<ElementNodes> elements;
    std::vector<int> regions;  ///< by element

private:
    void bend_arcs(const std::vector<Edge>& arcs);
};

}  // namespace fluxfront
