#include "core/stress/toothed_ring.hpp"

#include <gtest/gtest.h>

#include "core/constants.hpp"
#include "core/stress/radiation.hpp"

namespace fluxfront {
namespace {

constexpr ElasticSolid ring_steel{200e9, 0.3, 7650};

/// With no teeth, and a mean radius of 0.1 m.
ToothedRing plain_ring(double thickness, int cells) {
    return {blank_half_cell("ring", RegionKind::steel, 0.1 - thickness / 2, 0.1 + thickness / 2, pi / cells),
            [](const Region&) { return ring_steel; }};
}

TEST(ToothedRing, AThinRingHasItsClosedFormsForFrequencyAndCompliance) {
    constexpr double thickness = 2e-3;
    constexpr int cells = 120;
    const ToothedRing ring = plain_ring(thickness, cells);
    const double breathing = std::sqrt(ring_steel.youngs_modulus / ring_steel.density) / 0.1;
    const double pressure = cells / (2 * pi * 0.1);  // of 1 N/m on each cell
    const RingResponse even = ring.response(0);
    EXPECT_NEAR(even.natural_frequency / breathing, 1, 0.002);
    const double stretched = pressure * square(0.1) / (ring_steel.youngs_modulus * thickness);
    EXPECT_NEAR(even.compliance(0, 0.02).real() / stretched, 1, 0.01);
    EXPECT_NEAR(std::abs(even.compliance(even.natural_frequency, 0.02)) / stretched, 1 / (2 * 0.02), 0.3);
    for (const int order : {2, 3, 5}) {
        const RingResponse bent = ring.response(order);
        const double n2 = square(order);
        EXPECT_NEAR(bent.natural_frequency /
                        (breathing * thickness / (0.1 * std::sqrt(12)) * order * (n2 - 1) / std::sqrt(n2 + 1)),
                    1, 0.005);
        EXPECT_NEAR(bent.compliance(0, 0.02).real() / (stretched * 12 * square(0.1 / thickness) / square(n2 - 1)), 1,
                    0.02);
    }
}

TEST(ToothedRing, AWaveOfOnePeriodShakesItAsAWhole) {
    constexpr double frequency = 3000;
    const double mass = ring_steel.density * 2 * pi * 0.1 * 0.01;
    EXPECT_NEAR(
        plain_ring(0.01, 24).response(1).compliance(frequency, 0.02).real() / (-24.0 / 2 / (mass * square(frequency))),
        1, 0.03);
}

TEST(Radiation, HasTheLimitsOfAPlaneAndOfASmallSource) {
    for (const int order : {0, 2, 8}) {
        EXPECT_NEAR(radiation_efficiency(order, 343 * 1000, 0.1, 1), 1, 0.01);
    }
    // A small source of volume flow q radiates density x frequency^2 x q^2 / (8 pi c).
    constexpr double frequency = 100;
    const double flow = frequency * 1e-6 * 2 * pi * 0.1 * 0.1;
    const double monopole = 413.0 / 343 * square(frequency * flow) / (8 * pi * 343);
    EXPECT_NEAR(radiated_power(0, frequency, 1e-6, 0.1, 0.1) / monopole, 1, 0.02);
    EXPECT_LT(radiation_efficiency(8, 2 * pi * 1000, 0.1, 0.2), 1e-6);
}

TEST(Radiation, CurveAHasTheValuesOfItsStandard) {
    for (const auto& [hertz, decibels] : {std::pair(100.0, -19.1), {1000, 0}, {2512, 1.3}, {10000, -2.5}}) {
        EXPECT_NEAR(10 * std::log10(a_weighting(2 * pi * hertz)), decibels, 0.06);
    }
    EXPECT_DOUBLE_EQ(sound_power_level(1e-3), 90);
}

}  // namespace
}  // namespace fluxfront
