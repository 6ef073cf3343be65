#include "core/field2d/magnet_corners.hpp"

#include <algorithm>
#include <array>
#include <limits>

namespace fluxfront {
namespace {

/// Whether a point lies on a magnet's true boundary, and not on a cut between its segments or on its mirror line.
bool ends_a_magnet(const HalfCell& cell, Point point) {
    const auto on_one_border = [&](const Edge& edge) {
        return std::ranges::any_of(std::array{Point{1, 0}, polar(1, cell.angle)}, [&](Point border) {
            return std::abs(cross(border, edge.from)) + std::abs(cross(border, edge.to)) < same_point_distance;
        });
    };
    int magnets = 0;
    for (const Region& region : cell.regions) {
        if (region.kind != RegionKind::magnet) {
            continue;
        }
        std::vector<Edge> touching = edges_of(region.outline);
        std::erase_if(touching, [&](const Edge& edge) { return edge.distance(point) > same_point_distance; });
        magnets += static_cast<int>(!touching.empty()) + static_cast<int>(std::ranges::any_of(touching, on_one_border));
    }
    return magnets == 1;
}

}  // namespace

MagnetCorners::MagnetCorners(const HalfCell& cell) {
    // A limit on demagnetisation is typically 1 % of the magnets' area. With this size, some tens of elements cover
    // that area.
    constexpr double share_of_side = 0.02;
    size_at_corners_ = share_of_side * std::sqrt(moments_of(cell, RegionKind::magnet).area);
    for (const Region& region : cell.regions) {
        for (const Vertex& vertex : region.outline) {
            if (ends_a_magnet(cell, vertex.at)) {
                corners_.push_back(vertex.at);
            }
        }
    }
}

double MagnetCorners::size_at(Point point) const {
    constexpr double growth = 0.4;  // of the size with distance
    double size = std::numeric_limits<double>::infinity();
    for (const Point corner : corners_) {
        size = std::min(size, size_at_corners_ + growth * norm(point - corner));
    }
    return size;
}

}  // namespace fluxfront
