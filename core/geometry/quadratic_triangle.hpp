#pragma once

#include <array>

#include "core/geometry/outline.hpp"

namespace fluxfront {

/// One vector for each node of a six-node triangle. Side i runs from corner i to the next, and has node 3 + i in its
/// middle.
using NodalVectors = std::array<Point, 6>;

/// The gradients of a straight-sided six-node triangle's shape functions, at three points of equal weight that
/// integrate any quadratic exactly.
struct ShapeGradients {
    double weight = 0;  ///< m2: a third of the area
    std::array<NodalVectors, 3> at;
};

inline ShapeGradients shape_gradients(const std::array<Point, 3>& corners) {
    const double twice_area = cross(corners[1] - corners[0], corners[2] - corners[0]);
    std::array<Point, 3> slopes;  // of the area coordinates
    for (int i = 0; i < 3; ++i) {
        const Point opposite = corners[(i + 2) % 3] - corners[(i + 1) % 3];
        slopes[i] = (1 / twice_area) * Point{-opposite.y, opposite.x};
    }
    ShapeGradients gradients{std::abs(twice_area) / 6};
    for (int point = 0; point < 3; ++point) {
        const auto coordinate = [&](int i) { return i == point ? 2.0 / 3 : 1.0 / 6; };
        for (int i = 0; i < 3; ++i) {
            const int next = (i + 1) % 3;
            gradients.at[point][i] = (4 * coordinate(i) - 1) * slopes[i];
            gradients.at[point][3 + i] = 4 * (coordinate(i) * slopes[next] + coordinate(next) * slopes[i]);
        }
    }
    return gradients;
}

}  // namespace fluxfront
