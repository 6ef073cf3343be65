#include "core/windings/winding.hpp"

#include <algorithm>
#include <complex>
#include <fstream>
#include <sstream>

#include <gmock/gmock.h>

#include "core/constants.hpp"
#include "core/windings/default_pitch.hpp"
#include "tests/support/shared_data.hpp"

namespace fluxfront {
namespace {

using testing::HasSubstr;

std::string layout_text(const Winding& winding, int layer, int slots) {
    std::string text;
    for (int slot = 0; slot < slots; ++slot) {
        const CoilSide side = winding.sides[slot][layer];
        text += (side.sign > 0 ? "ABC" : "abc")[side.phase];
    }
    return text;
}

std::complex<double> phase_emf(const Winding& winding, int phase, int pole_pairs) {
    std::complex<double> sum = 0;
    for (int slot = 0; slot < winding.slots; ++slot) {
        for (const CoilSide& side : winding.sides[slot]) {
            if (side.phase == phase) {
                sum += std::polar(1.0, 2 * pi * slot * pole_pairs / winding.slots) * static_cast<double>(side.sign);
            }
        }
    }
    return sum;
}

std::string defect_text(const WindingChoice& choice) {
    const WindingDefect defect = check_winding(choice).value_or(WindingDefect{});
    return defect.problem + "; " + defect.remedy;
}

TEST(Winding, EveryReferenceRowHasItsListedFactor) {
    SKIP_WITHOUT_SHARED_DATA();
    std::ifstream file(test::shared_data("windings.csv"));
    std::string line;
    std::getline(file, line);
    int rows = 0;
    for (; std::getline(file, line); ++rows) {
        std::replace(line.begin(), line.end(), ',', ' ');
        WindingChoice choice;
        std::string slots_per_pole_and_phase;
        double factor = 0;
        std::istringstream(line) >> choice.slots >> choice.poles >> choice.layers >> choice.coil_pitch >>
            slots_per_pole_and_phase >> factor;
        ASSERT_FALSE(check_winding(choice)) << line;
        EXPECT_NEAR(winding_factor(make_winding(choice), choice.poles / 2), factor, 1e-5) << line;
    }
    EXPECT_GE(rows, 39);
}

TEST(Winding, HarmonicsAreTheProductOfPitchAndDistributionFactors) {
    const Winding winding = make_winding({36, 4, 2, 7});
    for (const int order : {1, 3, 5, 7, 11, 17, 19}) {
        const double distribution = std::sin(order * pi / 6) / (3 * std::sin(order * pi / 18));
        EXPECT_NEAR(winding_factor(winding, 2 * order), std::abs(distribution * std::sin(order * 7 * pi / 18)), 1e-12);
    }
}

TEST(Winding, LayoutsAreTheUsualOnes) {
    EXPECT_EQ(layout_text(make_winding({48, 8, 1}), 0, 12), "AAccBBaaCCbb");
    EXPECT_EQ(layout_text(make_winding({48, 8, 1}), 1, 12), "AAccBBaaCCbb");
    EXPECT_EQ(layout_text(make_winding({12, 10, 2}), 0, 12), "ABbcCAabBCca");
    EXPECT_EQ(layout_text(make_winding({12, 10, 2}), 1, 12), "AabBCcaABbcC");
}

TEST(Winding, WhateverIsAcceptedIsBalancedAndTurnsAnticlockwise) {
    int accepted = 0;
    for (int slots = 3; slots <= 54; slots += 3) {
        for (int poles = 2; poles <= 28; poles += 2) {
            for (int variant = 0; variant < 14; ++variant) {
                const WindingChoice choice{slots, poles, 1 + variant % 2, variant / 2};
                if (check_winding(choice)) {
                    continue;
                }
                ++accepted;
                const Winding winding = make_winding(choice);
                const std::complex<double> emf_a = phase_emf(winding, 0, poles / 2);
                ASSERT_GT(std::abs(emf_a), 1e-3);
                for (int phase = 0; phase < 3; ++phase) {
                    const auto expected = emf_a * std::polar(1.0, phase * 2 * pi / 3);
                    ASSERT_LT(std::abs(phase_emf(winding, phase, poles / 2) - expected), 1e-9) << slots << "/" << poles;
                    ASSERT_LT(std::abs(phase_emf(winding, phase, 0)), 1e-9) << "as many sides out as back";
                }
                ASSERT_EQ(winding.coils_per_phase() % max_parallel_paths(winding), 0);
            }
        }
    }
    EXPECT_GT(accepted, 1500);
}

TEST(Winding, OneLayerFindsItsPitchAndItsBestBelts) {
    EXPECT_EQ(make_winding({36, 8, 1}).coil_pitch, 5);
    EXPECT_NEAR(winding_factor(make_winding({48, 28, 1, 2}), 14), std::cos(7.5 * degree) * std::sin(105 * degree),
                1e-9);
}

TEST(Winding, TheDefaultPitchIsLongerWhereThatGainsMuch) {
    for (const auto& [slots, poles, factor] : {std::tuple{18, 10, 0.9452}, {24, 14, 0.9250}, {15, 8, 0.9514}}) {
        const WindingChoice choice{slots, poles, 2};
        EXPECT_EQ(make_winding(choice).coil_pitch, 2);
        EXPECT_NEAR(winding_factor(make_winding(choice), poles / 2), factor, 5e-5);
        EXPECT_EQ(short_pitch(choice), 1);
        EXPECT_THAT(longer_pitch_note(choice).value_or(""), HasSubstr("default coil pitch is 2"));
        EXPECT_FALSE(longer_pitch_note({slots, poles, 2, 2}));
    }
    for (const auto& [slots, poles, pitch] : {std::tuple{12, 8, 1}, {12, 10, 1}, {15, 4, 3}, {36, 8, 4}, {48, 8, 6}}) {
        EXPECT_EQ(make_winding({slots, poles, 2}).coil_pitch, pitch);
        EXPECT_FALSE(longer_pitch_note({slots, poles, 2}));
    }
}

TEST(Winding, ParallelPathsFollowTheSymmetry) {
    EXPECT_EQ(max_parallel_paths(make_winding({48, 8, 1})), 4);
    EXPECT_EQ(max_parallel_paths(make_winding({48, 8, 2, 5})), 8);
    EXPECT_EQ(max_parallel_paths(make_winding({12, 10, 2})), 2);
    EXPECT_EQ(max_parallel_paths(make_winding({9, 8, 2})), 1);
    EXPECT_EQ(max_parallel_paths(make_winding({9, 6, 2})), 3);
}

TEST(Winding, DefectsComeWithARemedy) {
    EXPECT_THAT(defect_text({12, 12, 2}), testing::AllOf(HasSubstr("unbalanced"), HasSubstr("9 or 18 slots")));
    EXPECT_THAT(defect_text({9, 8, 1}), HasSubstr("use 2 layers"));
    EXPECT_THAT(defect_text({48, 7, 2}), HasSubstr("even"));
    EXPECT_THAT(defect_text({0, 8, 2}), HasSubstr("0 slots"));
    EXPECT_THAT(defect_text({48, 8, 3}), HasSubstr("1 or 2"));
    EXPECT_THAT(defect_text({48, 8, 2, 12}), HasSubstr("use a coil pitch of 6"));
    EXPECT_THAT(defect_text({48, 8, 2, 30}), HasSubstr("from 1 to 24"));
    EXPECT_THAT(defect_text({36, 8, 1, 4}), HasSubstr("use a coil pitch of 5"));
}

}  // namespace
}  // namespace fluxfront
