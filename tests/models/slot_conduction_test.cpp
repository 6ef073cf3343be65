#include "models/thermal/slot_conduction.hpp"

#include <gtest/gtest.h>

namespace fluxfront {
namespace {

TEST(SlotConduction, HalfOfASquareMatchesTheSeriesSolution) {
    // A square with cold walls has a mean of 0.035144 and a peak of 0.073671, times q a^2 / k.
    const SlotConduction slot = solve_slot_conduction({0.01, 0.005, 0, 2, 1e-8});
    EXPECT_NEAR(slot.mean / 0.035144, 1, 0.005);
    EXPECT_NEAR(slot.peak / 0.073671, 1, 0.005);
}

TEST(SlotConduction, DeepSlotIsASlabBehindItsLiner) {
    const SlotConduction slot = solve_slot_conduction({0.001, 0.5, 0, 0.5, 1e-3});
    EXPECT_NEAR(slot.mean / ((0.001 / 6 + 0.5e-3) / 0.5), 1, 0.02);
    EXPECT_NEAR(slot.mean_from_teeth, 2.0 / 3, 0.01);
}

TEST(SlotConduction, GoodConductorTakesItsLinersWholeSurface) {
    const double surface = 2 * 0.025 + 0.045;  // the walls are 15 mm across and 20 mm deep
    const SlotConduction slot = solve_slot_conduction({0.03, 0.02, 1, 1e5, 1e-3, 20});
    EXPECT_NEAR(slot.mean * (surface / 1e-3 + 20), 1, 1e-3);
}

}  // namespace
}  // namespace fluxfront
