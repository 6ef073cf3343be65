#pragma once

#include "core/geometry/chain.hpp"

namespace fluxfront {

enum class BarrierShape { fluid, circular, straight };

/// What all barriers of a rotor share. Half a pole lies between their axis, +x, and the angle `half_pitch`.
struct BarrierStyle {
    BarrierShape shape = BarrierShape::fluid;
    double half_pitch = 0;
    double shaft_radius = 0;
    double rib_radius = 0;  ///< under the tangential ribs
    double surface_radius = 0;
    bool round_ends = true;
    double end_ratio = 1;  ///< unless fluid: the width at the tangential rib over the thickness on the axis
    double fillet_radius = 0;

    double tangential_rib() const { return surface_radius - rib_radius; }
    /// The least steel or air that can be punched.
    double thinnest() const { return tangential_rib() / 2; }
};

/// Where a barrier lies.
struct BarrierPlace {
    double outer = 0;  ///< m: the radii of its two sides, on the axis
    double inner = 0;
    double angle = 0;  ///< rad, mechanical, of its end
};

/// One side of half a barrier, from the axis to the circle under the tangential ribs.
class BarrierSide {
public:
    enum class Face { outer, inner };

    BarrierSide(const BarrierStyle& style, const BarrierPlace& place, Face face);

    Point end() const { return polar(style_.rib_radius, end_angle_); }

    /// How far from the axis a magnet's seat may reach and leave the side its shape: to a straight one's knee.
    double flat_reach() const;

    /// The side from a distance `offset` off the axis, which must be less than the end's. Beside a magnet's seat it
    /// begins in line with its point on the axis.
    Chain from(double offset, bool seated) const;

private:
    Point at(double fraction) const;
    Point knee() const;
    Chain straight_from(Point start) const;

    BarrierStyle style_;
    double radius_;
    double end_angle_ = 0;
};

}  // namespace fluxfront
