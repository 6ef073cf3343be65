#include <cmath>
#include <complex>
#include <vector>

#include <gtest/gtest.h>

#include "core/constants.hpp"
#include "core/losses/eddy_factors.hpp"
#include "core/losses/friction.hpp"

namespace fluxfront {
namespace {

/// J_n(z) by its power series.
std::complex<double> bessel(int order, std::complex<double> z) {
    std::complex<double> term = std::pow(z / 2.0, order) / std::tgamma(order + 1);
    std::complex<double> sum;
    for (int k = 1; k < 60; ++k) {
        sum += term;
        term *= -z * z / (4.0 * k * (k + order));
    }
    return sum;
}

TEST(RoundWire, MatchesTheIntegralOfItsCurrentDensity) {
    constexpr int rings = 2000;
    for (const double x : {0.1, 0.39, 0.41, 1.0, 2.5, 6.0}) {
        const std::complex<double> k(x, -x);
        std::complex<double> current;
        double own_loss = 0;
        double field_loss = 0;
        for (int i = 0; i < rings; ++i) {
            const double r = (i + 0.5) / rings;
            current += 2 * r / rings * bessel(0, k * r);
            own_loss += 2 * r / rings * std::norm(bessel(0, k * r));
            field_loss += 4 * r / rings * std::norm(2.0 * bessel(1, k * r) / (k * bessel(0, k)));
        }
        EXPECT_NEAR(round_wire_factors(x).skin / (own_loss / std::norm(current)), 1, 1e-4) << x;
        EXPECT_NEAR(round_wire_factors(x).proximity / field_loss, 1, 1e-4) << x;
    }
}

TEST(Plate, MatchesTheIntegralOfItsCurrentDensity) {
    constexpr int layers = 4000;
    for (const double x : {0.2, 0.41, 2.0, 8.0, 31.0}) {
        const std::complex<double> k(x / 2, x / 2);
        double loss = 0;  // for a unit field at the faces, over its low-frequency value
        for (int i = 0; i < layers; ++i) {
            loss += 3.0 / layers * std::norm(std::sinh(k * ((i + 0.5) / layers)) / (k * std::cosh(k)));
        }
        EXPECT_NEAR(imposed_field_factor(x) / loss, 1, 1e-4) << x;
        EXPECT_NEAR(imposed_flux_factor(x) * std::norm(std::tanh(k) / k) / loss, 1, 1e-4) << x;
    }
}

TEST(BlockEnds, MatchTheTorsionConstantsOfRectangles) {
    // Both are one Poisson problem. A bar's constant is 0.1406, 0.229 and 0.312 at 1, 2 and 10 to 1, and 1/3 if thin.
    EXPECT_NEAR(block_end_factor(1, 1), 3 * 0.1406, 1e-3);
    EXPECT_NEAR(block_end_factor(1, 2), 3 * 0.229, 2e-3);
    EXPECT_NEAR(block_end_factor(1, 10), 3 * 0.312, 2e-3);
    EXPECT_NEAR(block_end_factor(10, 1), 3 * 0.312 / 100, 2e-5);
}

TEST(Friction, WindageStartsAsCouetteFlowAndNothingJumps) {
    const Friction rotor{
        .rotor_radius = 0.07, .rotor_length = 10, .air_gap = 1e-3, .rotor_mass = 12, .bearing_diameter = 0.05};
    const double couette = 2 * pi * 2.1e-5 * std::pow(0.07, 3) * 10 / 1e-3;
    EXPECT_NEAR(rotor.windage_loss(1) / couette, 1, 0.01);
    EXPECT_EQ(rotor.windage_loss(0) + rotor.bearing_loss(0), 0);
    for (int step = 0; step < 900; ++step) {
        const double speed = std::pow(1.01, step);
        for (const auto loss : {&Friction::windage_loss, &Friction::bearing_loss}) {
            const double power = std::log((rotor.*loss)(1.01 * speed) / (rotor.*loss)(speed)) / std::log(1.01);
            EXPECT_GT(power, 0.99);
            EXPECT_LT(power, 3);
        }
    }
}

TEST(Friction, AFloodedGapDragsAsCouettesFlowWhileItIsLaminar) {
    const Friction rotor{.rotor_radius = 0.07, .rotor_length = 0.1, .air_gap = 1e-3, .oil_share = 1};
    constexpr double speed = 1;
    const double couette = 2 * pi * 6.6e-3 * square(speed) * std::pow(0.07, 3) * 0.1 / 1e-3;
    EXPECT_NEAR(rotor.oil_drag_loss(speed, zero_celsius + 90) / couette, 1, 0.01);
    EXPECT_GT(rotor.oil_drag_loss(speed, zero_celsius + 20), 5 * couette);
}

}  // namespace
}  // namespace fluxfront
