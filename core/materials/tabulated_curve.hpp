#pragma once

#include <memory>
#include <span>

#include "core/materials/bh_curve.hpp"

namespace fluxfront {

struct CurvePoint {
    double field = 0;         ///< H, A/m
    double polarization = 0;  ///< J = B - mu0 H, T
};

/// dJ/dH at the last point, taking J as linear in log H over the last interval. Needs two points beyond the origin.
double final_slope(std::span<const CurvePoint> points);

/// A monotone cubic through the points, which start at the origin, with H rising and J never falling. Beyond them J
/// closes on `saturation` along Froehlich's hyperbola, with no break in slope.
std::shared_ptr<const BhCurve> make_tabulated_curve(std::span<const CurvePoint> points, double saturation);

}  // namespace fluxfront
