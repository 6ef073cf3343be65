#include "core/losses/pwm_spectrum.hpp"

#include <algorithm>
#include <cmath>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

constexpr double highest_index = 4 / pi;  // of a square wave

/// The reference voltage of each leg, from -1 to 1.
std::array<double, 3> leg_references(Modulation modulation, double index, double angle) {
    std::array<double, 3> legs{};
    for (int leg = 0; leg < 3; ++leg) {
        legs[leg] = index * std::cos(angle - leg * 2 * pi / 3);
    }
    const auto [lowest, highest] = std::ranges::minmax(legs);
    const double common = modulation == Modulation::space_vector ? (lowest + highest) / 2 : 0;
    std::ranges::transform(legs, legs.begin(), [&](double leg) { return std::clamp(leg - common, -1.0, 1.0); });
    return legs;
}

using CarrierTable = std::array<std::array<double, RippleCurve::steps + 1>, RippleCurve::carriers>;

/// By Parseval's theorem, the sidebands of a carrier hold the mean square of its slowly changing amplitude, less what
/// the three legs have in common. That repeats in each sixth of a period.
CarrierTable carrier_table(Modulation modulation) {
    constexpr int angles = 12;
    CarrierTable table{};
    for (int step = 0; step <= RippleCurve::steps; ++step) {
        const double index = std::max(1e-4, highest_index * step / RippleCurve::steps);
        for (int i = 0; i < angles; ++i) {
            const std::array<double, 3> legs = leg_references(modulation, index, (i + 0.5) * pi / (6 * angles));
            for (int carrier = 1; carrier <= RippleCurve::carriers; ++carrier) {
                double sum = 0;
                double squares = 0;
                for (const double leg : legs) {
                    const double amplitude = 2 / (pi * carrier) * std::sin(carrier * pi * (1 + leg) / 2);
                    sum += amplitude;
                    squares += square(amplitude);
                }
                table[carrier - 1][step] += (squares / 3 - square(sum / 3)) / (angles * square(index));
            }
        }
    }
    return table;
}

}  // namespace

double sideband_voltage(Modulation modulation, double index, int carrier, int sideband, double frequency_ratio) {
    if ((carrier + sideband) % 2 == 0 || sideband % 3 == 0) {
        return 0;
    }
    constexpr int angles = 720;
    const double multiple = carrier + sideband * frequency_ratio;
    double sum = 0;
    for (int i = 0; i < angles; ++i) {
        const double angle = (i + 0.5) * pi / angles;
        sum += std::sin((multiple * leg_references(modulation, index, angle)[0] + carrier) * pi / 2) *
               std::cos(sideband * angle);
    }
    return std::abs(2 / (pi * multiple) * sum / angles);
}

RippleCurve::RippleCurve(Modulation modulation, const std::function<double(int carrier)>& weight) {
    static const std::array tables = {carrier_table(Modulation::space_vector), carrier_table(Modulation::sine)};
    for (int carrier = 1; const auto& squares : tables[static_cast<std::size_t>(modulation)]) {
        const double factor = weight(carrier++);
        for (int step = 0; step <= steps; ++step) {
            over_square_[step] += factor * squares[step];
        }
    }
}

double RippleCurve::at(double index) const {
    const double held = index < highest_index ? index : highest_index;
    const double place = held / highest_index * steps;
    const int below = std::min(static_cast<int>(place), steps - 1);
    return square(held) * std::lerp(over_square_[below], over_square_[below + 1], place - below);
}

}  // namespace fluxfront
