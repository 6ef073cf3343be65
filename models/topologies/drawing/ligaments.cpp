#include "models/topologies/drawing/ligaments.hpp"

#include <algorithm>

namespace fluxfront {
namespace {

/// With the steel on their left.
std::vector<Edge> steel_walls(const DrawnCell& cell) {
    std::vector<Edge> walls;
    for (const std::vector<int>& core :
         cell.groups_of([&](int face) { return cell.faces[face].filling == Filling::steel; })) {
        for (const PlanarMap::Side side : cell.border_of(core)) {
            if (const Edge edge = cell.map.edge_of(side); !cell.on_axis(edge, 0) && !cell.on_axis(edge, 1)) {
                walls.push_back(edge);
            }
        }
    }
    return walls;
}

/// Across the steel, from a place on a wall to the nearest wall that faces it.
std::optional<Edge> span_from(const Edge& wall, double fraction, const std::vector<Edge>& others, double longest) {
    const Point from = wall.at(fraction);
    const Point heading = heading_at(wall, fraction);
    std::optional<Edge> span;
    for (const Edge& other : others) {
        const bool joins =
            norm(other.from - wall.to) < same_point_distance || norm(other.to - wall.from) < same_point_distance;
        if (joins || norm(other.from - from) > longest + 1.2 * norm(other.to - other.from)) {
            continue;
        }
        const double there = other.nearest(from);
        const Point across = other.at(there) - from;
        if (norm(across) < longest && cross(heading, across) > 0.3 * norm(across) &&
            cross(heading_at(other, there), across) < -0.3 * norm(across)) {
            longest = norm(across);
            span = Edge{from, from + across};
        }
    }
    return span;
}

}  // namespace

std::vector<Detail> ligaments_of(const DrawnCell& cell) {
    constexpr int steps = 6;
    constexpr double thickest = 0.06;  // of the gap's radius
    constexpr double most_taper = 1.4;
    const std::vector<Edge> walls = steel_walls(cell);
    std::vector<Edge> with_images = walls;
    for (const Edge& wall : walls) {
        for (const double turn : {0.0, 2 * cell.angle}) {
            with_images.push_back({rotated(mirrored(wall.to), turn), rotated(mirrored(wall.from), turn), wall.sweep});
        }
    }
    std::vector<Detail> ligaments;
    for (const Edge& wall : walls) {
        std::vector<Edge> spans;
        for (int step = 0; step <= steps && !cell.on_border(wall); ++step) {
            if (const auto span =
                    span_from(wall, static_cast<double>(step) / steps, with_images, thickest * cell.gap_radius)) {
                spans.push_back(*span);
            }
        }
        if (spans.empty()) {
            continue;
        }
        const double thickness = std::ranges::min(spans, {}, &Edge::length).length();
        std::erase_if(spans, [&](const Edge& span) { return span.length() > most_taper * thickness; });
        // One of no length would be meshed as a corner.
        const Point to = spans.back().at(0.5) + (spans.size() == 1 ? Point{thickness / 100, 0} : Point());
        ligaments.push_back(
            {{spans.front().at(0.5), to, wall.sweep * static_cast<double>(spans.size() - 1) / steps}, thickness});
    }
    return ligaments;
}

}  // namespace fluxfront
