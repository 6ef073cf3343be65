#include "core/thermal/solver.hpp"

#include <cmath>

#include <gtest/gtest.h>

#include "core/errors.hpp"

namespace fluxfront {
namespace {

constexpr double sink = 300;  // K

/// A body of 1000 J/K, cooled through a surface without capacity by two links of 20 W/K: a time constant of 100 s.
ThermalNetwork cooled_body() {
    return {{{"sink", 0, sink}, {"surface"}, {"body", 1000}}, {{2, 1, 20}, {1, 0, 20}}};
}

std::vector<ThermalLoad> body_loads(int steps, double duration, double power, double speed = 0) {
    return std::vector(steps, ThermalLoad{duration / steps, speed, {0, 0, power}});
}

std::vector<ThermalLoad> followed_by(std::vector<ThermalLoad> first, const std::vector<ThermalLoad>& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

TEST(SteadyTemperatures, FollowResistancesInSeries) {
    const NodeValues temperatures = steady_temperatures(cooled_body(), {0, 0, 500}, 0);
    EXPECT_NEAR(temperatures[1], sink + 25, 1e-9);
    EXPECT_NEAR(temperatures[2], sink + 50, 1e-9);
    EXPECT_NEAR(heat_removed(cooled_body(), temperatures, 0), 500, 1e-6);
}

TEST(SteadyTemperatures, TakeTheNegativeLinkOfATEquivalent) {
    // A slab of resistance R with even heat, cooled on both faces, is on average P R / 12 above them.
    const ThermalNetwork slab{{{"faces", 0, sink}, {"centre"}, {"mean", 1}}, {{1, 0, 2}, {1, 0, 2}, {1, 2, -6}}};
    EXPECT_NEAR(steady_temperatures(slab, {0, 0, 120}, 0)[2], sink + 10, 1e-9);
}

TEST(SteadyTemperatures, MatchStefanBoltzmannWhereRadiationDominates) {
    constexpr double strength = 1e-8;
    const auto radiation = [](double, double a, double b) { return strength * (a * a + b * b) * (a + b); };
    const ThermalNetwork network{{{"sink", 0, sink}, {"body", 1}}, {{1, 0, 0, radiation}}};
    for (const double power : {1.0, 300.0, 6000.0}) {
        EXPECT_NEAR(steady_temperatures(network, {0, power}, 0)[1],
                    std::pow(std::pow(sink, 4) + power / strength, 0.25), 1e-3);
    }
}

TEST(SteadyTemperatures, FailForANodeThatNothingCools) {
    const ThermalNetwork network{{{"sink", 0, sink}, {"island", 1}}, {}};
    EXPECT_THROW(steady_temperatures(network, {0, 1}, 0), EvaluationFailure);
}

TEST(TransientTemperatures, ConvergeAtSecondOrder) {
    const auto error = [](int steps) {
        const auto history = transient_temperatures(cooled_body(), {sink, sink, sink}, body_loads(steps, 100, 500));
        return std::abs(history.back()[2] - sink - 50 * (1 - std::exp(-1.0)));
    };
    EXPECT_LT(error(10), 0.01);
    EXPECT_NEAR(std::log2(error(10) / error(20)), 2, 0.1);
}

TEST(PeriodicTemperatures, MatchTheClosedFormOfASquareWave) {
    for (const double on : {0.5, 40.0, 400.0}) {
        const auto loads = followed_by(body_loads(40, on, 500), body_loads(80, 2 * on, 0));
        const auto history = periodic_temperatures(cooled_body(), {sink, sink, sink}, loads);
        const double peak = 50 * (1 - std::exp(-on / 100)) / (1 - std::exp(-3 * on / 100));
        EXPECT_NEAR(history[40][2] - sink, peak, 0.04);
        EXPECT_NEAR(history.back()[2] - sink, peak * std::exp(-2 * on / 100), 0.04);
    }
}

TEST(PeriodicTemperatures, MatchPlainRepetitionWhereCoolingVaries) {
    ThermalNetwork network = cooled_body();
    network.links[1] = {1, 0, 2,
                        [](double speed, double a, double b) { return speed + std::pow(std::abs(a - b), 0.25); }};
    const auto loads = followed_by(body_loads(20, 60, 800, 0), body_loads(20, 90, 100, 30));
    NodeValues repeated = {sink, sink, sink};
    const NodeValues shot = periodic_temperatures(network, repeated, loads).back();
    for (int repeat = 0; repeat < 30; ++repeat) {
        repeated = transient_temperatures(network, repeated, loads).back();
    }
    EXPECT_NEAR(shot[2], repeated[2], 0.04);
}

}  // namespace
}  // namespace fluxfront
