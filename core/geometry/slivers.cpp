#include "core/geometry/slivers.hpp"

#include <cstddef>

namespace fluxfront {
namespace {

/// An edge as it was drawn, and as it lies once its ends are merged.
struct MovedEdge {
    Edge drawn;
    Edge moved;
};

/// A point follows the edges that it was drawn beside. The earliest, which are the wedge's, take priority.
Point onto_edges(Point drawn, const std::vector<MovedEdge>& edges, double distance) {
    Point point = drawn;
    for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge) {
        if (edge->drawn.distance(drawn) <= distance && edge->moved.distance(point) > same_point_distance) {
            point = edge->moved.at(edge->moved.nearest(point));
        }
    }
    return point;
}

}  // namespace

std::vector<Outline> merged_outlines(const HalfCell& cell, double distance) {
    std::vector<Outline> outlines;
    std::vector<MovedEdge> edges;
    std::vector<Point> corners;
    for (const Region& region : cell.regions) {
        Outline& outline = outlines.emplace_back(region.outline);
        for (Vertex& vertex : outline) {
            const Point point = onto_edges(vertex.at, edges, distance);
            const auto apart = [&](Point corner) { return norm(corner - point); };
            const auto nearest = std::ranges::min_element(corners, {}, apart);
            if (nearest == corners.end() || apart(*nearest) > distance) {
                vertex.at = corners.emplace_back(point);
            } else if (norm(*nearest - vertex.at) > same_point_distance) {
                vertex.at = *nearest;
            }
        }
        for (std::size_t i = 0; i < outline.size(); ++i) {
            const auto edge_of = [&](const Outline& of) {
                const Point to = of[(i + 1) % of.size()].at;
                return Edge{of[i].at, to, norm(to - of[i].at) > same_point_distance ? of[i].sweep : 0};
            };
            edges.push_back({edge_of(region.outline), edge_of(outline)});
        }
    }
    return outlines;
}

std::optional<double> facing_fraction(const Edge& edge, Point point, double thin) {
    const double fraction = edge.nearest(point);
    const double across = norm(edge.at(fraction) - point);
    const double from_ends = std::min(fraction, 1 - fraction) * edge.length();
    return across < thin && from_ends > std::max(across, least_merged) ? std::optional(fraction) : std::nullopt;
}

}  // namespace fluxfront
