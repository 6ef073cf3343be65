#pragma once

#include <span>
#include <vector>

#include "core/geometry/outline.hpp"

namespace fluxfront {

/// The weights with which values at distinct points of a plane give the value at its origin. The interpolant is a
/// polyharmonic spline, r^3, and is exact for quadratics. Neighbouring points should be about 1 apart.
std::vector<double> weights_at_origin(std::span<const Point> points);

struct HermiteWeights {
    double of_value = 0;
    std::vector<double> of_slopes;  ///< by coordinate
};

/// The same from values and slopes, in any number of coordinates. It is exact for planes, and between two points it is
/// their cubic.
std::vector<HermiteWeights> hermite_weights_at_origin(const std::vector<std::vector<double>>& points);

}  // namespace fluxfront
