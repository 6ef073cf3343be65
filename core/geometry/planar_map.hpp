#pragma once

#include <span>
#include <vector>

#include "core/geometry/outline.hpp"

namespace fluxfront {

/// Overlapping outlines as CAD and meshing programs want them: faces that share whole edges, and edges that meet only
/// at their ends. No arc is longer than a quarter of a circle.
struct PlanarMap {
    static constexpr int nothing = -1;

    struct Curve {
        int from = 0;
        int to = 0;
        double sweep = 0;
        int left = nothing;  ///< the patch that shows on that side
        int right = nothing;
    };
    struct Side {
        int curve = 0;
        bool reversed = false;
    };
    using Loop = std::vector<Side>;
    struct Face {
        int patch = 0;            ///< one of those that make it up
        std::vector<Loop> loops;  ///< the outer one, anticlockwise, and then the holes, clockwise
    };

    std::vector<Point> points;
    std::vector<Curve> curves;
    std::vector<Face> faces;

    Edge edge_of(Side side) const;
    Outline outline_of(const Loop& loop) const;
    /// A point of the face that is well clear of its edges.
    Point point_inside(const Face& face) const;
};

/// A part of a body. Parts of one body that share an edge become one face.
struct Patch {
    Outline outline;
    int body = 0;  ///< PlanarMap::nothing cuts a hole
};

/// Later patches lie on earlier ones. Outlines may run along each other, but cross only at a vertex of one of them.
PlanarMap planar_map(std::span<const Patch> patches);

}  // namespace fluxfront
