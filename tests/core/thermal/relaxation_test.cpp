#include "core/thermal/relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include <gtest/gtest.h>

namespace fluxfront {
namespace {

/// Where x = f(x) settles from 0, within 200 steps. A second unknown follows the first.
std::optional<double> settled(const auto& function) {
    constexpr double tolerance = 1e-3;
    Relaxation relaxation;
    std::vector<double> x = {0, 0};
    for (int step = 0; step < 200; ++step) {
        const std::vector<double> image = {function(x[0]), 0.3 * x[0] + 0.2 * x[1]};
        if (largest_difference(image, x) < tolerance || relaxation.is_held_at_a_jump(tolerance)) {
            return x[0];
        }
        relaxation.advance(x, image);
        x[0] = std::min(x[0], 350.0);
    }
    return std::nullopt;
}

TEST(Relaxation, SettlesWhateverTheFeedbackBelowOne) {
    for (const double gain : {-8.0, -1.0, 0.0, 0.6, 0.95, 0.99}) {
        EXPECT_NEAR(settled([&](double x) { return 100 + gain * (x - 100); }).value_or(0), 100, 0.11) << gain;
    }
}

TEST(Relaxation, FindsTheStableOneOfTwoCloseStates) {
    EXPECT_NEAR(settled([](double x) { return x + (x - 95) * (x - 105) / 500; }).value_or(0), 95, 0.06);
}

TEST(Relaxation, PassesTheVergeOfARunaway) {
    const auto no_state = [](double x) { return std::min(350.0, x + 0.005 + (x - 100) * (x - 100) / 500); };
    EXPECT_NEAR(settled(no_state).value_or(0), 350, 1e-3);
}

TEST(Relaxation, ClosesInOnAJumpThatPushesBackFromBothSides) {
    for (const auto& [below, above] : {std::pair(110.0, 90.0), {100.1, 70.0}, {140.0, 99.9}}) {
        const auto jump = [&, low = below, high = above](double x) { return x < 100 ? low : high; };
        EXPECT_NEAR(settled(jump).value_or(0), 100, 0.01) << below;
    }
}

}  // namespace
}  // namespace fluxfront
