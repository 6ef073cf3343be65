#include "core/windings/end_winding.hpp"

#include <cmath>

#include <gtest/gtest.h>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

constexpr SlotRing prius_slots{0.0995, 0.0044, 0.0325};

TEST(EndWinding, PriusMeanTurnIsNearThatOfItsCopperMass) {
    const EndWinding ends = estimate_end_winding(make_winding({48, 8, 1}), prius_slots, 9, 1);
    EXPECT_NEAR(2 * (0.08382 + ends.length), 0.409, 0.1 * 0.409);
}

TEST(EndWinding, ToothCoilIsNearThatOfTheSurfaceMagnetBenchmark) {
    // Its 4.37 W at 2 A peak and 120 degC, in 138 turns of 0.455 mm wire, mean a turn of 35.7 mm.
    const EndWinding ends = estimate_end_winding(make_winding({18, 16, 2}), {0.0262, 0.0048, 0.004}, 23, 1);
    EXPECT_NEAR(2 * (0.00762 + ends.length), 0.0357, 0.1 * 0.0357);
}

TEST(EndWinding, LeakageMatchesTheInductanceOfARingFromItsGeometricMeanDistance) {
    const EndWinding ends = estimate_end_winding(make_winding({48, 8, 1}), prius_slots, 9, 1);
    const double radius = ends.length / pi;
    const double mean_distance = 0.2235 * (prius_slots.slot_depth + 2 * prius_slots.slot_width);
    const double four_rings = 4 * mu0 * radius * square(18) * (std::log(8 * radius / mean_distance) - 2);
    EXPECT_NEAR(ends.leakage, four_rings, 0.1 * four_rings);
}

TEST(EndWinding, TwiceTheTurnsInTwoPathsIsTheSameWinding) {
    const Winding winding = make_winding({48, 8, 2, 5});
    EXPECT_DOUBLE_EQ(estimate_end_winding(winding, prius_slots, 8, 2).leakage,
                     estimate_end_winding(winding, prius_slots, 4, 1).leakage);
}

TEST(EndWinding, OverhangAndLeakageFollowAKnownLength) {
    const Winding winding = make_winding({48, 8, 1});
    const EndWinding estimated = estimate_end_winding(winding, prius_slots, 9, 1);
    const EndWinding longer = estimate_end_winding(winding, prius_slots, 9, 1, estimated.length + 0.02);
    EXPECT_NEAR(longer.overhang, estimated.overhang + 0.01, 1e-12);
    EXPECT_GT(longer.leakage, estimated.leakage);
    const EndWinding none = estimate_end_winding(winding, prius_slots, 9, 1, 0.0);
    EXPECT_EQ(none.length, 0);
    EXPECT_EQ(none.leakage, 0);
}

}  // namespace
}  // namespace fluxfront
