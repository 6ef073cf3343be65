#include "problems/analysis/noise.hpp"

#include <gtest/gtest.h>

namespace fluxfront::test {
namespace {

/// The expected forces are sums over the pressure itself, tooth by tooth and instant by instant.
TEST(ToothWaves, AreWhatThePressurePutsOnEachTooth) {
    constexpr int teeth = 12;
    constexpr double radius = 0.05;
    const std::vector<ForceWave> pressure = {{2, 2, 3e4, 0.3}, {10, -2, 5e4, 1.1}, {14, 2, 2e4, -2},
                                             {12, 6, 4e4, 0},  {0, 6, 1e4, 1},     {4, 0, 9e4, 0}};
    const auto force_at = [&](int tooth, double instant) {
        constexpr int samples = 400;
        double sum = 0;
        for (int i = 0; i < samples; ++i) {
            for (const ForceWave& wave : pressure) {
                const double angle = 2 * pi / teeth * (tooth + (i + 0.5) / samples - 0.5);
                sum += wave.amplitude * std::cos(wave.space_order * angle - wave.time_order * instant + wave.phase);
            }
        }
        return sum * 2 * pi * radius / (teeth * samples);
    };
    const std::vector<ToothWave> waves = tooth_waves(pressure, teeth, radius);
    ASSERT_EQ(waves.size(), 2);
    for (const ToothWave& wave : waves) {
        constexpr int instants = 16;
        std::complex<double> sum;
        for (int tooth = 0; tooth < teeth; ++tooth) {
            for (int i = 0; i < instants; ++i) {
                const double instant = 2 * pi * i / instants;
                sum += force_at(tooth, instant) *
                       std::polar(1.0, wave.time_order * instant - wave.space_order * 2 * pi * tooth / teeth);
            }
        }
        EXPECT_NEAR(wave.force / (2 * std::abs(sum) / (teeth * instants)), 1, 1e-3) << wave.space_order;
    }
}

}  // namespace
}  // namespace fluxfront::test
