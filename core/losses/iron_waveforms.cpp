#include "core/losses/iron_waveforms.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace fluxfront {

IronWaveforms::IronWaveforms(int samples, double order, double loop_order, const HysteresisCorrections& corrections)
    : order_(order), loop_order_(loop_order), corrections_(corrections) {
    for (int harmonic = 1; 2 * harmonic <= samples; ++harmonic) {
        const int lane = (harmonic - 1) % lane_count;
        if (lane == 0) {
            bands_.push_back({Lanes{}, std::vector<Lanes>(samples), std::vector<Lanes>(samples)});
        }
        Band& band = bands_.back();
        band.orders[lane] = order * harmonic;
        const double scale = (2 * harmonic == samples ? std::numbers::sqrt2 : 2) / samples;
        for (int sample = 0; sample < samples; ++sample) {
            band.cosine[sample][lane] = scale * std::cos(2 * pi * harmonic * sample / samples);
            band.sine[sample][lane] = scale * std::sin(2 * pi * harmonic * sample / samples);
        }
    }
}

/// Lavers's rule, along each axis of the field's locus. A wave with no minor loops travels four times its peak; what
/// it travels beyond that is four times the sum of the reversals in half a period.
double IronWaveforms::of_loops(std::span<const Point> flux_densities, Point mean, const IronLossModel& steel,
                               double factor) const {
    Point doubled;  // the locus with its angles doubled, so that opposite points agree
    for (const Point sample : flux_densities) {
        const auto [x, y] = sample - mean;
        doubled = doubled + Point{x * x - y * y, 2 * x * y};
    }
    double squared_peak = 0;
    double reversals = 0;  // T2: each axis's, times its peak
    for (const double turn : {0.0, pi / 2}) {
        const Point axis = polar(1, angle_of(doubled) / 2 + turn);
        const auto along = [&](Point sample) { return dot(sample, axis); };
        const auto [lowest, highest] = std::ranges::minmax(flux_densities, {}, along);
        const double peak = along(highest - lowest) / 2;
        double travel = 0;
        for (Point last = flux_densities.back(); const Point sample : flux_densities) {
            travel += std::abs(along(sample - std::exchange(last, sample)));
        }
        squared_peak += square(peak);
        reversals += peak * std::max(0.0, travel * order_ / loop_order_ / 4 - peak);
    }
    return squared_peak > 0 ? loop_order_ * steel.hysteresis * std::pow(squared_peak, steel.exponent / 2) *
                                  steel.saturation_factor(squared_peak) * (1 + factor * reversals / squared_peak)
                            : 0;
}

IronLoss IronWaveforms::loss(const IronLossModel& steel, std::span<const Point> flux_densities) const {
    IronLoss sum;
    for (const Band& band : bands_) {
        std::array<Lanes, 4> parts{};
        for (std::size_t i = 0; i < flux_densities.size(); ++i) {
            parts[0] += flux_densities[i].x * band.cosine[i];
            parts[1] += flux_densities[i].x * band.sine[i];
            parts[2] += flux_densities[i].y * band.cosine[i];
            parts[3] += flux_densities[i].y * band.sine[i];
        }
        HarmonicIronLoss harmonics(steel);
        harmonics.add(1, lane_dot(parts, parts));
        sum.add(1, harmonics.total(band.orders));
    }
    if (corrections_.any()) {
        const Point mean = (1 / static_cast<double>(flux_densities.size())) *
                           std::accumulate(flux_densities.begin(), flux_densities.end(), Point{});
        if (corrections_.minor_loops) {
            sum.hysteresis = of_loops(flux_densities, mean, steel, *corrections_.minor_loops);
        }
        sum.hysteresis *= corrections_.bias_factor(norm(mean));
    }
    return sum;
}

}  // namespace fluxfront
