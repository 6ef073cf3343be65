#pragma once

#include <array>
#include <optional>
#include <vector>

#include "models/machine/characteristics.hpp"

namespace fluxfront {

/// Sine coefficients from the first order on, over the rotor's angle from the d axis on phase A. Any may be empty.
struct StaticHarmonics {
    std::vector<double> one_phase;   ///< H/rad, of 2 T / I^2 with no magnets and I in phase A; the orders are of 2 p
    std::vector<double> two_phases;  ///< the same with I from phase B into phase C
    std::vector<double> cogging;     ///< N m; the orders are of the cogging periods
    std::vector<double> flux;        ///< Wb/rad, of phase A's EMF over the speed; the orders are of p
};

/// Phase A's self inductance and its mutual inductance with phase B [H], with the rotor locked at the angle 0.
struct LockedRotor {
    double self = 0;
    double mutual = 0;
};

/// A linear machine in the variables of its phases (Mrad 2022, ch. 3).
class PhaseModel {
public:
    PhaseModel(const StaticHarmonics& slopes, int pole_pairs, int cogging_periods, std::optional<LockedRotor> locked);

    // Cosine coefficients from the first order on [H, Wb], and the sine ones of the cogging [N m].
    std::vector<double> self;
    std::vector<double> mutual;
    std::vector<double> flux;
    std::vector<double> cogging;
    // H; NaN without a locked-rotor test.
    double mean_self;
    double mean_mutual;

    int pole_pairs() const { return pole_pairs_; }
    double l_d() const { return mean_self - mean_mutual - saliency() / 2; }
    double l_q() const { return mean_self - mean_mutual + saliency() / 2; }
    /// H: Lq - Ld.
    double saliency() const { return self.empty() ? 0 : -(self[0] + 2 * mutual[0]); }

    /// The currents of maximum torque per ampere at a peak current, from the dq parameters.
    Currents best_currents(double current) const;
    double dq_torque(const Currents& currents) const;

    /// N m, with sinusoidal currents, at equal steps over an electrical period.
    std::vector<double> torque_waveform(const Currents& currents, int samples) const;

private:
    double torque_at(double angle, const std::array<double, 3>& currents) const;

    int pole_pairs_;
    int cogging_periods_;
};

}  // namespace fluxfront
