#pragma once

#include <array>
#include <vector>

namespace fluxfront {

/// A part of the magnets, taken as a triangle over which the demagnetising (reverse) field is linear.
struct MagnetPiece {
    double volume = 0;                       ///< in any unit that all pieces share
    std::array<double, 3> reverse_fields{};  ///< A/m at the corners: the highest over the rotor's positions

    double mean_field() const { return (reverse_fields[0] + reverse_fields[1] + reverse_fields[2]) / 3; }
};

/// The share of the magnets' volume in which the reverse field is over `field` [A/m].
double share_over(const std::vector<MagnetPiece>& pieces, double field);

/// The reverse field [A/m] that a share of the volume exceeds; for a share of 0, the highest.
double exceeded_by(const std::vector<MagnetPiece>& pieces, double share);

/// Raises each field of `worst` to that of the same piece in another solution. `worst` may start empty.
void keep_worst(std::vector<MagnetPiece>& worst, const std::vector<MagnetPiece>& pieces);

}  // namespace fluxfront
