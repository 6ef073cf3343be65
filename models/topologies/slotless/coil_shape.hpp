#pragma once

#include <complex>
#include <string_view>
#include <vector>

namespace fluxfront {

/// The shape of a turn on its cylinder, and how a phase's turns are spread. Angles are electrical.
struct CoilShape {
    /// `opening` is the gap in the middle of a concentrated coil.
    CoilShape(std::string_view type, double opening);

    struct Corner {
        double place = 0;      ///< along the axis, over the length, from its middle
        double half_span = 0;  ///< of the turn there
    };
    std::vector<Corner> outline;
    double spread = 0;  ///< of the belt that a phase's turns fill
    bool toroidal = false;

    bool straight() const { return outline.size() == 2 && outline[0].half_span == outline[1].half_span; }
    /// The share of the winding's ring that the turns fill. Skewed coils fill all of it, in two layers.
    double wound_share() const;

    /// The mean along the turn of its winding factor times exp(-j axial place). With no axial wave, the winding factor.
    std::complex<double> factor(int harmonic, double axial = 0) const;
    /// The highest local winding factor of the fundamental, anywhere along the axis.
    double peak_factor() const;

    /// The length of one side of a turn, over the axial length. `aspect` is the radius over the length and the pole
    /// pairs.
    double stretch(double aspect) const;
};

}  // namespace fluxfront
