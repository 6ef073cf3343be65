#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/geometry/outline.hpp"
#include "core/losses/iron_loss.hpp"
#include "core/materials/materials.hpp"
#include "core/numerics/lanes.hpp"

namespace fluxfront {

/// The factors of two corrections to hysteresis loss, as Hoang 2016, ch. 4, gives them.
struct HysteresisCorrections {
    /// If set, the loss follows the waveform's peak and its reversals, in place of its harmonics.
    std::optional<double> minor_loops;
    double dc_bias = 0;

    bool any() const { return minor_loops || dc_bias > 0; }
    /// The factor on hysteresis loss where the flux density has this DC bias [T].
    double bias_factor(double mean) const { return 1 + dc_bias * std::pow(mean, 2.1); }

    bool operator==(const HysteresisCorrections&) const = default;
};

/// Finds the loss of steel from its flux density, at equal steps over a period.
class IronWaveforms {
public:
    /// `order` is the electrical order of that period, and `loop_order` that of the major hysteresis loop.
    IronWaveforms(int samples, double order, double loop_order, const HysteresisCorrections& corrections);

    /// The loss per kilogram. For a rotating field, the squares of both components add.
    IronLoss loss(const IronLossModel& steel, std::span<const Point> flux_densities) const;

private:
    /// Eight harmonics, one in each lane.
    struct Band {
        Lanes orders{};
        std::vector<Lanes> cosine;  ///< by sample
        std::vector<Lanes> sine;
    };

    double of_loops(std::span<const Point> flux_densities, Point mean, const IronLossModel& steel, double factor) const;

    double order_;
    double loop_order_;
    HysteresisCorrections corrections_;
    std::vector<Band> bands_;
};

}  // namespace fluxfront
