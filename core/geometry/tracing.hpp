#pragma once

#include <span>
#include <vector>

#include "core/geometry/planar_map.hpp"

namespace fluxfront {

/// The faces that loose edges enclose. A curve's `left` and `right`, and a face's `patch`, are indices of faces.
struct Tracing {
    /// A run of edges that encloses nothing, from its free end.
    struct LooseEnd {
        Point at;
        std::vector<int> sources;
        double length = 0;
        bool has_corner = false;
    };

    PlanarMap map;
    std::vector<std::vector<int>> sources;  ///< by curve: the given edges that run along it
    std::vector<std::vector<int>> fans;     ///< by point: its curves, in the order of their directions
    std::vector<LooseEnd> loose_ends;
};

/// Points within `tolerance` become one, which lies where the earliest edge has it. Edges are cut where they meet,
/// doubles are dropped, and pieces of one line or arc are joined. Throws ValueError if they cross too often.
Tracing trace_edges(std::span<const Edge> edges, double tolerance);

/// Finds the face of a map that holds a point.
class FaceFinder {
public:
    explicit FaceFinder(const PlanarMap& map);

    /// PlanarMap::nothing outside them all.
    int face_at(Point point) const;

private:
    struct Border {
        std::vector<Edge> edges;
        Point centre;
        double reach = 0;
    };
    std::vector<Border> faces_;
};

/// Of all of a face's loops, with the face on their left.
std::vector<Edge> edges_of(const PlanarMap& map, const PlanarMap::Face& face);

/// A face as one outline, which reaches each hole along a slit of no width.
Outline slit_outline(const PlanarMap& map, const PlanarMap::Face& face);

}  // namespace fluxfront
