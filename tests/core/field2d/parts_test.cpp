#include <gtest/gtest.h>

#include "core/field2d/steel_table.hpp"
#include "core/field2d/symmetry.hpp"
#include "core/materials/library.hpp"

namespace fluxfront {
namespace {

TEST(Symmetry, FindsTheSmallestSector) {
    struct Case {
        WindingChoice winding;
        int sectors;
        int sign;
    };
    for (const Case& known : {Case{{48, 8, 1}, 8, -1},
                              {{18, 20, 2}, 2, 1},
                              {{12, 10, 2}, 2, -1},
                              {{12, 8, 2}, 4, 1},
                              {{12, 8, 1}, 2, 1},
                              {{9, 8, 2}, 1, 1}}) {
        const Symmetry symmetry = find_symmetry(make_winding(known.winding));
        EXPECT_EQ(symmetry.sectors, known.sectors) << known.winding.slots << "/" << known.winding.poles;
        EXPECT_EQ(symmetry.sector_sign, known.sign);
        EXPECT_EQ(symmetry.window_sixths, 1);
    }
}

TEST(Symmetry, PositionsShareNoFactorWithTheCogging) {
    const auto positions = [](int slots, int poles) {
        const Winding winding = make_winding({slots, poles, 2});
        return alias_free_positions(find_symmetry(winding), 16);
    };
    EXPECT_EQ(positions(48, 8), 15);
    EXPECT_EQ(positions(18, 16), 16);
    EXPECT_EQ(positions(72, 4), 13);
}

TEST(SteelTable, InvertsEveryBuiltInCurveWithItsStackingFactor) {
    for (const auto& steel : builtin_steels()) {
        const SteelTable table(*steel->curve, 0.95);
        for (int step = 0; step < 64; ++step) {
            const double h = 5 * std::pow(1.22, step);
            const double b = 0.95 * steel->curve->flux_density(h) + 0.05 * mu0 * h;
            const CubicTable::Value found = table.field_strength(all_lanes(b));
            EXPECT_NEAR((found.value[2] - h) / found.slope[2], 0, 2e-4) << steel->name << " at " << h;
            EXPECT_NEAR(table.flux_density_across(all_lanes(b), all_lanes(h))[5], b, 2e-3)
                << steel->name << " at " << h;
        }
    }
}

}  // namespace
}  // namespace fluxfront
