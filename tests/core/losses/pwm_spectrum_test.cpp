#include "core/losses/pwm_spectrum.hpp"

#include <algorithm>
#include <complex>

#include <gtest/gtest.h>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

constexpr int pulses = 61;  // in a period of the fundamental

/// Switches an inverter through one period. Returns phase A's voltage to the star point.
std::vector<double> switched_voltage(Modulation modulation, double index) {
    constexpr int steps = 2000;  // in half a period of the carrier
    std::vector<double> voltages;
    for (int half = 0; half < 2 * pulses; ++half) {
        std::array<double, 3> legs{};
        for (int leg = 0; leg < 3; ++leg) {
            legs[leg] = index * std::cos(pi * half / pulses - leg * 2 * pi / 3);
        }
        const double common =
            modulation == Modulation::sine ? 0 : (std::ranges::max(legs) + std::ranges::min(legs)) / 2;
        for (int step = 0; step < steps; ++step) {
            const double carrier = (half % 2 == 0 ? 1 : -1) * (2 * (step + 0.5) / steps - 1);
            const auto high = [&](int leg) { return legs[leg] - common > carrier ? 1.0 : 0.0; };
            voltages.push_back((2 * high(0) - high(1) - high(2)) / 3);
        }
    }
    return voltages;
}

double line_of(const std::vector<double>& voltages, int order) {
    const std::complex<double> turn = std::polar(1.0, 2 * pi * order / static_cast<double>(voltages.size()));
    std::complex<double> sum;
    for (const double voltage : voltages) {
        sum = sum * turn + voltage;
    }
    return 2 * std::abs(sum) / static_cast<double>(voltages.size());
}

TEST(PwmSpectrum, SidebandsAndTheirSumAreThoseOfASwitchedInverter) {
    for (const auto& [modulation, index] :
         {std::pair(Modulation::sine, 0.23), {Modulation::sine, 0.95}, {Modulation::space_vector, 1.1}}) {
        const std::vector<double> voltages = switched_voltage(modulation, index);
        for (const auto& [carrier, sideband] : {std::pair(1, -2), {1, 4}, {2, 1}, {2, -1}, {2, 3}, {3, 2}, {4, -5}}) {
            EXPECT_NEAR(sideband_voltage(modulation, index, carrier, sideband, 1.0 / pulses),
                        line_of(voltages, carrier * pulses + sideband), 2e-4);
        }
        // The flux of the ripple is the integral of its voltage.
        const double step = 2 * pi / static_cast<double>(voltages.size());
        double flux = 0;
        double sum = 0;
        double squares = 0;
        for (const double voltage : voltages) {
            flux += step * voltage;
            sum += step * flux / (2 * pi);
            squares += step * square(flux) / (2 * pi);
        }
        const RippleCurve curve(modulation, [](int carrier) { return 1 / square(carrier * pulses); });
        EXPECT_NEAR(curve.at(index) / (2 * (squares - square(sum)) - square(line_of(voltages, 1))), 1, 0.02);
    }
}

}  // namespace
}  // namespace fluxfront
