#pragma once

#include <span>
#include <vector>

#include "core/geometry/outline.hpp"

namespace fluxfront {

/// The weights with which values at distinct points of a plane give the value at its origin. The interpolant is a
/// polyharmonic spline, r^3, and is exact for quadratics. Neighbouring points should be about 1 apart.
std::vector<double> weights_at_origin(std::span<const Point> points);

}  // namespace fluxfront
