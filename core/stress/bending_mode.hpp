#pragma once

#include <span>

namespace fluxfront {

/// A length of a shaft. SI.
struct BeamPiece {
    double length = 0;
    double stiffness = 0;  ///< Young's modulus times the second moment of area
    double mass_per_length = 0;
};

/// The first natural frequency [rad/s] of a slender beam with a bearing of this stiffness [N/m] at each end, by
/// Stodola's iteration.
double first_bending_mode(std::span<const BeamPiece> pieces, double bearing_stiffness);

}  // namespace fluxfront
