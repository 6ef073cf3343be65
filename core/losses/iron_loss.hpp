#pragma once

#include <cmath>

#include "core/losses/eddy_factors.hpp"
#include "core/materials/materials.hpp"
#include "core/numerics/lanes.hpp"

namespace fluxfront {

// The one law of iron loss: that of IronLossModel, harmonic by harmonic.

/// By how much a finished core loses more than the data sheet's strips. Cutting mostly raises the hysteresis, so with a
/// lower factor on the other terms, the whole falls with frequency.
struct BuildFactor {
    double hysteresis = 1;
    double dynamic = 1;
};

/// The hysteresis, eddy and excess terms [W] at an electrical frequency of 1 Hz.
struct IronLoss {
    double hysteresis = 0;
    double eddy = 0;
    double excess = 0;
    double eddy_moment = 0;  ///< the eddy term, with each harmonic times the root of its order

    void add(double weight, const IronLoss& other) {
        hysteresis += weight * other.hysteresis;
        eddy += weight * other.eddy;
        excess += weight * other.excess;
        eddy_moment += weight * other.eddy_moment;
    }

    /// The loss where every flux density is `share` times as high, and the steel about as saturated.
    IronLoss scaled(double share, const IronLossModel& steel) const {
        return {hysteresis * std::pow(share, steel.exponent), eddy * share * share,
                excess * std::pow(share, steel.excess_exponent), eddy_moment * share * share};
    }

    /// W, at an electrical frequency [Hz]. The harmonics share the skin effect of their mean order.
    double at(double frequency, double skin_frequency = 0, const BuildFactor& build = {}) const {
        const double skin = skin_frequency > 0 && eddy > 0
                                ? imposed_flux_factor(std::sqrt(frequency / skin_frequency) * eddy_moment / eddy)
                                : 1;
        return frequency * (build.hysteresis * hysteresis +
                            build.dynamic * (frequency * skin * eddy + std::sqrt(frequency) * excess));
    }
};

/// The loss of one kilogram under a sine wave with this peak [T], at `order` times the electrical frequency.
inline IronLoss sine_wave_loss(const IronLossModel& steel, double peak, double order = 1) {
    const double weight = order * steel.saturation_factor(peak * peak);
    const double eddy = weight * steel.eddy * order;
    return IronLoss{weight * steel.hysteresis, eddy, weight * steel.excess * std::sqrt(order), eddy * std::sqrt(order)}
        .scaled(peak, steel);
}

/// The same law, summed over many pieces of steel and for eight harmonics at once.
class HarmonicIronLoss {
public:
    explicit HarmonicIronLoss(const IronLossModel& steel) : steel_(steel) {}

    /// For a rotating field, both components add in `squared_peaks` [T2].
    void add(double mass, const Lanes& squared_peaks, double hysteresis_factor = 1) {
        const Lanes weight =
            mass * (1 + steel_.saturation * lane_min(squared_peaks, IronLossModel::highest_squared_peak));
        hysteresis_ += hysteresis_factor * weight * lane_pow(squared_peaks, steel_.exponent / 2);
        eddy_ += weight * squared_peaks;
        excess_ += weight * lane_pow(squared_peaks, steel_.excess_exponent / 2);
    }

    IronLoss total(const Lanes& orders) const {
        const Lanes roots = lane_sqrt(orders);
        const Lanes eddy = steel_.eddy * orders * orders * eddy_;
        return {steel_.hysteresis * lane_sum(orders * hysteresis_), lane_sum(eddy),
                steel_.excess * lane_sum(orders * roots * excess_), lane_sum(roots * eddy)};
    }

private:
    IronLossModel steel_;
    Lanes hysteresis_{};
    Lanes eddy_{};
    Lanes excess_{};
};

}  // namespace fluxfront
