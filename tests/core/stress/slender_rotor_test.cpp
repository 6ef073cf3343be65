#include <cmath>

#include <gtest/gtest.h>

#include "core/stress/bending_mode.hpp"
#include "core/stress/shrink_fit.hpp"

namespace fluxfront {
namespace {

TEST(ShrinkFit, OneMaterialHasTheTextbookPressureAndSpinsAsOneDisc) {
    const Material steel{.density = 7800, .youngs_modulus = 200e9, .poisson_ratio = 0.3};
    const ShrinkFit bored{0.01, 0.02, 0.03, &steel, &steel};
    EXPECT_NEAR(bored.at(0, 1e-5).pressure / (200e9 * 1e-5 / 0.02 * (4.0 - 1) * (9 - 4) / (2 * 4 * (9 - 1))), 1, 1e-9);

    const ShrinkFit solid{0, 0.02, 0.03, &steel, &steel};
    const double spin = 7800 * square(2000.0) * 3.3 / 8;
    const ShrinkFit::Stresses at_rest = solid.at(0, 1e-5);
    const ShrinkFit::Stresses running = solid.at(2000, 1e-5);
    EXPECT_NEAR((running.core - at_rest.core) / (spin * square(0.03)), 1, 1e-9);
    EXPECT_NEAR((at_rest.pressure - running.pressure) / (spin * (square(0.03) - square(0.02))), 1, 1e-9);
    EXPECT_EQ(solid.at(2000, 0).pressure, 0);
}

TEST(BendingMode, TendsToThatOfABeamAndToThatOfAMassOnSprings) {
    const std::array<BeamPiece, 2> even = {{{0.03, 5, 0.2}, {0.07, 5, 0.2}}};
    EXPECT_NEAR(first_bending_mode(even, 1e15) / (square(pi / 0.1) * 5), 1, 0.005);
    EXPECT_NEAR(first_bending_mode(even, 1) / std::sqrt(2 / 0.02), 1, 0.001);
    const std::array<BeamPiece, 3> disc = {{{0.05, 5, 1e-6}, {1e-5, 5, 1e5}, {0.05, 5, 1e-6}}};
    EXPECT_NEAR(first_bending_mode(disc, 1e15) / std::sqrt(48 * 5 / 1e-3), 1, 0.003);
}

}  // namespace
}  // namespace fluxfront
