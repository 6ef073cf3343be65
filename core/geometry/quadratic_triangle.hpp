#pragma once

#include <array>
#include <vector>

#include "core/geometry/outline.hpp"

namespace fluxfront {

/// One vector for each node of a six-node triangle. Side i runs from corner i to the next, and has node 3 + i in its
/// middle.
using NodalVectors = std::array<Point, 6>;

/// One of the three points that together integrate any quadratic exactly.
struct IntegrationPoint {
    double weight = 0;  ///< m2; negative where the corners run clockwise
    NodalVectors gradients;
};

/// The area coordinate of a corner at an integration point.
constexpr double area_coordinate(int corner, int point) {
    return corner == point ? 2.0 / 3 : 1.0 / 6;
}

constexpr double shape_value(int node, int point) {
    const double own = area_coordinate(node % 3, point);
    return node < 3 ? own * (2 * own - 1) : 4 * own * area_coordinate((node + 1) % 3, point);
}

/// Isoparametric, so a middle node off its chord makes a curved side.
inline std::array<IntegrationPoint, 3> integration_points(const NodalVectors& nodes) {
    constexpr std::array<Point, 3> slopes = {{{-1, -1}, {1, 0}, {0, 1}}};  // of the area coordinates, by u and v
    std::array<IntegrationPoint, 3> points;
    for (int point = 0; point < 3; ++point) {
        NodalVectors local;
        for (int i = 0; i < 3; ++i) {
            const int next = (i + 1) % 3;
            local[i] = (4 * area_coordinate(i, point) - 1) * slopes[i];
            local[3 + i] = 4 * (area_coordinate(i, point) * slopes[next] + area_coordinate(next, point) * slopes[i]);
        }
        Point by_u;
        Point by_v;
        for (int i = 0; i < 6; ++i) {
            by_u = by_u + local[i].x * nodes[i];
            by_v = by_v + local[i].y * nodes[i];
        }
        const double jacobian = cross(by_u, by_v);
        points[point].weight = jacobian / 6;
        for (int i = 0; i < 6; ++i) {
            const Point turned = local[i].y * by_u - local[i].x * by_v;
            points[point].gradients[i] = (1 / jacobian) * Point{-turned.y, turned.x};
        }
    }
    return points;
}

inline std::array<IntegrationPoint, 3> integration_points(const std::vector<Point>& points,
                                                          const std::array<int, 6>& nodes) {
    return integration_points(
        {points[nodes[0]], points[nodes[1]], points[nodes[2]], points[nodes[3]], points[nodes[4]], points[nodes[5]]});
}

}  // namespace fluxfront
