#include "core/stress/annular_plate.hpp"

#include <cmath>

#include <gtest/gtest.h>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

TEST(AnnularPlate, ANarrowRingIsACantilever) {
    constexpr double width = 0.002;
    const PlateBending bent = bend_annular_plate(1, 1, 1 + width, 0.3);
    const double pressure = 1 / (2 * pi * width);
    EXPECT_NEAR(bent.rim_deflection / (pressure * std::pow(width, 4) / 8), 1, 0.005);
    EXPECT_NEAR(bent.mean_deflection / (pressure * std::pow(width, 4) / 20), 1, 0.005);
    EXPECT_NEAR(bent.hub_moment / (pressure * square(width) / 2), 1, 0.005);
}

/// By superposition: a simply supported plate under a central force, less the same under an even pressure.
TEST(AnnularPlate, OnAThinHubItIsAPlateOnACentralPost) {
    constexpr double radius = 0.2;
    for (const double poisson : {0.0, 0.3}) {
        const double rim = square(radius) / pi * ((3 + poisson) / 16 - (5 + poisson) / 64) / (1 + poisson);
        EXPECT_NEAR(bend_annular_plate(radius / 200, radius / 200, radius, poisson).rim_deflection / rim, 1, 0.01);
    }
}

}  // namespace
}  // namespace fluxfront
