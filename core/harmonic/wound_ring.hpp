#pragma once

#include <array>

#include "core/harmonic/layers.hpp"

namespace fluxfront {

/// A ring of air [m], and the part of it that a winding fills evenly.
struct AirRing {
    double inner = 0;
    double outer = 0;
    double wound_from = 0;
    double wound_to = 0;

    static constexpr int sheet_count = 6;
    struct Sheet {
        double radius = 0;
        double share = 0;  ///< of the turns
    };
    std::array<Sheet, sheet_count> sheets() const;
};

/// One spatial harmonic of the winding's current in an AirRing, as thin current sheets. What bounds the ring enters
/// through its compliance; see layers.hpp.
class WoundRing {
public:
    WoundRing(const AirRing& ring, int order, double axial);

    /// The mean over pairs of sheets of the radial flux r B at one, for a jump of the scalar potential at the other,
    /// over mu0 and the order squared. In free space, a plane wave on one sheet has 1 / (2 order).
    Complex permeance(Complex inner_compliance, Complex outer_compliance) const;

    /// In proportion to the mean radial flux from a magnetic charge on a circle inside, with ideal iron outside.
    double flux_from(double radius) const;

private:
    int order_;
    double axial_;
    RadialPair at_inner_;
    RadialPair at_outer_;
    // I is scaled to 1 at the outer face, and K at the inner one. Means are of r times their slopes.
    double i_at_inner_;
    double k_at_outer_;
    double wronskian_;
    double mean_i_ = 0;
    double mean_k_ = 0;
    double mean_ik_ = 0;    // with I at the inner sheet of each pair
    double thickness_ = 0;  // the correction for the sheets' finite thickness
};

}  // namespace fluxfront
