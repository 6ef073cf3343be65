#pragma once

#include <functional>
#include <vector>

#include "core/geometry/chain.hpp"

namespace fluxfront {

/// Arcs that follow a smooth curve between two values of its parameter, within about 1e-4 of its length.
Chain arcs_along(const std::function<Point(double)>& curve, double from, double to);

/// A rational B-spline.
struct Spline {
    int order = 0;  ///< its degree and one
    std::vector<double> knots;
    std::vector<Point> controls;
    std::vector<double> weights;

    bool is_sound() const;
    /// Requires is_sound.
    Chain arcs() const;
};

/// The Catmull-Rom curve through the points.
Chain arcs_fitted_to(const std::vector<Point>& points, bool closed);

}  // namespace fluxfront
