#pragma once

#include <cmath>

#include "core/materials/materials.hpp"
#include "core/numerics/lanes.hpp"

namespace fluxfront {

// The one law of iron loss: Bertotti's separation, harmonic by harmonic.

/// The hysteresis, eddy and excess terms [W] at an electrical frequency of 1 Hz.
struct IronLoss {
    double hysteresis = 0;
    double eddy = 0;
    double excess = 0;

    void add(double weight, const IronLoss& other) {
        hysteresis += weight * other.hysteresis;
        eddy += weight * other.eddy;
        excess += weight * other.excess;
    }

    /// The loss where every flux density is `share` times as high. `exponent` is that of the steel's hysteresis.
    IronLoss scaled(double share, double exponent) const {
        return {hysteresis * std::pow(share, exponent), eddy * share * share, excess * share * std::sqrt(share)};
    }

    /// W, at an electrical frequency [Hz].
    double at(double frequency) const {
        return frequency * (hysteresis + frequency * eddy + std::sqrt(frequency) * excess);
    }
};

/// The loss of one kilogram under a sine wave with this peak [T], at `order` times the electrical frequency.
inline IronLoss sine_wave_loss(const IronLossModel& steel, double peak, double order = 1) {
    return IronLoss{steel.hysteresis * order, steel.eddy * order * order, steel.excess * order * std::sqrt(order)}
        .scaled(peak, steel.exponent);
}

/// The same law, summed over many pieces of steel and for eight harmonics at once.
class HarmonicIronLoss {
public:
    explicit HarmonicIronLoss(const IronLossModel& steel) : steel_(steel) {}

    /// For a rotating field, both components add in `squared_peaks` [T2].
    void add(double mass, const Lanes& squared_peaks, double hysteresis_factor = 1) {
        hysteresis_ += hysteresis_factor * mass * lane_pow(squared_peaks, steel_.exponent / 2);
        eddy_ += mass * squared_peaks;
        excess_ += mass * lane_pow(squared_peaks, 0.75);
    }

    IronLoss total(const Lanes& orders) const {
        return {steel_.hysteresis * lane_sum(orders * hysteresis_), steel_.eddy * lane_sum(orders * orders * eddy_),
                steel_.excess * lane_sum(orders * lane_sqrt(orders) * excess_)};
    }

private:
    IronLossModel steel_;
    Lanes hysteresis_{};
    Lanes eddy_{};
    Lanes excess_{};
};

}  // namespace fluxfront
