#pragma once

#include "models/topologies/drawing/sheet.hpp"

// A sheet as it looks along circles about the axis.
namespace fluxfront {

/// A stretch of a circle within one face.
struct RingStretch {
    double start = 0;  ///< rad
    double angle = 0;
    int face = PlanarMap::nothing;
};

/// All round, anticlockwise.
std::vector<RingStretch> stretches_at(const DrawnSheet& sheet, double radius);

/// Between two radii at which curves begin or end.
struct RadialBand {
    Interval radii;
    int radial_lines = 0;  ///< that cross it
    int other_curves = 0;

    /// Nothing crosses it but a sector's two sides.
    bool is_clear() const { return other_curves == 0 && radial_lines <= 2; }
};

/// From the axis outwards.
std::vector<RadialBand> radial_bands(const DrawnSheet& sheet);

/// That of the longest arc about the axis that lies near this radius, if there is one.
double circle_near(const DrawnSheet& sheet, double radius);

/// None in a drawing of one part alone.
std::optional<Interval> find_air_gap(const DrawnSheet& sheet, const std::vector<RadialBand>& bands);

}  // namespace fluxfront
