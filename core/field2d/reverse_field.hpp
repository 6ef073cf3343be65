#pragma once

#include <vector>

#include "core/field2d/sweep.hpp"

namespace fluxfront {

struct MagnetPiece {
    double volume = 0;         ///< in any unit that all pieces share
    double reverse_field = 0;  ///< A/m: the most against its magnetisation, as the rotor turns
};

/// The share of the magnets' volume in which the reverse field is over `field` [A/m].
double share_over(const std::vector<MagnetPiece>& pieces, double field);

/// The reverse field [A/m] that a share of the volume exceeds.
double exceeded_by(std::vector<MagnetPiece> pieces, double share);

/// The strongest field against the magnetisation that each piece of magnet has met. Every pole passes every position,
/// and a drive turns both ways, so all poles and both halves of each count as one.
class ReverseField {
public:
    explicit ReverseField(const MeshedMachine& machine);

    void include(const SweepSolution& solution);

    /// Their volumes are shares of the whole.
    std::vector<MagnetPiece> pieces() const;

private:
    const MeshedMachine& machine_;
    std::vector<double> strongest_;  ///< by integration point of the half cell
    std::vector<double> shares_;
};

}  // namespace fluxfront
