#pragma once

#include <complex>
#include <span>
#include <vector>

// The slot-harmonic rule (Bacco 2019, ch. 6): with the same drop of potential across every barrier, a harmonic of the
// torque depends only on where the barriers end.
namespace fluxfront {

/// The angles of the barriers' ends from their axis, rising [rad, electrical].
using BarrierAngles = std::vector<double>;

struct RippleRule {
    int order = 0;             ///< electrical; the slots per pole pair, for the first slot harmonic
    double current_angle = 0;  ///< rad, from the axis of highest permeance

    /// The harmonic, up to a factor that the angles do not change.
    std::complex<double> phasor(std::span<const double> angles) const;

    /// The sets of angles that minimise the harmonic, in rising order. For one barrier, every local minimum. Two have
    /// isolated zeros. More have curves or surfaces of zeros, of which these are `most` samples: those where the
    /// harmonic of twice the order is least.
    std::vector<BarrierAngles> minima(int barriers, std::size_t most = 200) const;
};

/// Two sets of angles, by their indices, for alternate poles.
struct PolePair {
    std::size_t first = 0;
    std::size_t second = 0;
    double residue = 0;  ///< the size of the sum of their phasors
};

/// Every pair, the one that best cancels the rule's harmonic first.
std::vector<PolePair> rank_pairs(const std::vector<BarrierAngles>& sets, const RippleRule& cancelled);

}  // namespace fluxfront
