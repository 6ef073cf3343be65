#pragma once

namespace fluxfront {

/// Bearing and air friction of a cylindrical rotor. SI.
struct Friction {
    double rotor_radius = 0;  ///< at the air gap
    double rotor_length = 0;
    double air_gap = 0;
    double rotor_mass = 0;
    double bearing_diameter = 0;  ///< mean of bore and outside; 0 leaves the bearings out

    /// W at a speed [rad/s], of two greased ball bearings that carry the rotor's weight.
    double bearing_loss(double speed) const;

    /// W at a speed [rad/s], in the gap and on both end faces.
    double windage_loss(double speed) const;
};

}  // namespace fluxfront
