#pragma once

#include "core/geometry/outline.hpp"

namespace fluxfront {

/// A ring or a cylinder of magnet, round a core and in a bore. SI.
struct MagnetRing {
    double inner_radius = 0;
    double outer_radius = 0;
    double bore_radius = 0;
    int pole_pairs = 1;
    double pole_arc = 1;  ///< the magnetised share; the rest has the magnet's permeability
    bool radial = false;  ///< or else each pole is magnetised along its axis
    double permeability = 1;
    double core_permeability = 1;
};

/// One odd harmonic of a MagnetRing's 2D field, for a remanence of one tesla. Fields are in tesla, as the peaks of a
/// radial part that goes as the cosine of the angle from a north pole, and a tangential one that goes as its sine.
class MagnetWave {
public:
    /// `bore_compliance` is the stator's, as layers.hpp defines it: 0 for ideal iron.
    MagnetWave(const MagnetRing& ring, int harmonic, double bore_compliance);

    /// In the air between the magnet and the bore.
    Point flux_density(double radius) const;
    /// mu0 H, within the magnet.
    Point field_inside(double radius) const;

private:
    struct Potential {
        double value = 0;
        double slope = 0;  ///< times the radius
    };
    Potential of_charges(double radius) const;

    MagnetRing ring_;
    double order_;
    Point magnetization_;
    // The coefficients of r^order and r^-order, each scaled to 1 at the face from which it decays.
    double from_outer_face_ = 0;
    double from_inner_face_ = 0;
    double into_gap_ = 0;
    double from_bore_ = 0;
};

}  // namespace fluxfront
