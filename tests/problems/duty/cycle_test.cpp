#include "problems/duty/cycle.hpp"

#include <gmock/gmock.h>

#include "core/constants.hpp"
#include "core/input/text_file.hpp"
#include "tests/support/shared_data.hpp"

namespace fluxfront {
namespace {

using testing::DoubleNear;
using testing::HasSubstr;
using testing::Pointwise;

Cycle cycle_in(std::string_view text, const CycleHints& hints = {}) {
    return cycle_from_table(text, "trip.csv", hints);
}

auto refuses_cycle(const std::string& words) {
    return testing::ThrowsMessage<InputError>(HasSubstr(words));
}

Cycle shared_cycle(const std::string& file, const CycleHints& hints = {}) {
    return cycle_from_table(read_text_file(test::shared_data("cycles/" + file)), file, hints);
}

TEST(BuiltinCycle, PartsAddUpToTheNedc) {
    const auto cycle = [](const char* name) { return builtin_cycle(name).value_or(Cycle{.time = {0}}); };
    EXPECT_EQ(cycle("NEDC").duration(), 1180);
    EXPECT_EQ(cycle("ece15").duration(), 195);
    EXPECT_EQ(cycle("eudc").duration(), 400);
    EXPECT_NEAR(cycle("nedc").distance(), 11013, 1);
    EXPECT_NEAR(cycle("udc").distance() + cycle("eudc").distance(), cycle("nedc").distance(), 1e-6);
    EXPECT_FALSE(builtin_cycle("wltc"));
}

TEST(BuiltinCycle, NedcMatchesThePublishedTrace) {
    SKIP_WITHOUT_SHARED_DATA();
    EXPECT_THAT(builtin_cycle("nedc").value_or(Cycle{}).speed,
                Pointwise(DoubleNear(0.051 / 3.6), shared_cycle("nedc.csv").speed));
}

TEST(CycleFile, PublishedFilesGiveTheirDurationAndDistance) {
    SKIP_WITHOUT_SHARED_DATA();
    const std::tuple<const char*, CycleHints, double, double> files[] = {
        {"wltc-class3b.csv", {}, 1800, 23266},
        {"as-found/uddscol.txt", {}, 1369, 11990},
        {"as-found/TSDC_tripno_42648_cycle.csv", {}, 300, 3415},
        {"as-found/wltc_3b.csv", {}, 1800, 23266},
        {"as-found/ChassisDyno_Urban.vdri", {}, 3952, 20745},
        {"as-found/car.csv", {"WLTC", "km/h"}, 1800, 23262},
        {"as-found/car.csv", {"cadc urban", "km/h"}, 993, 4870}};
    for (const auto& [file, hints, duration, distance] : files) {
        const Cycle cycle = shared_cycle(file, hints);
        EXPECT_EQ(cycle.duration(), duration) << file;
        EXPECT_NEAR(cycle.distance(), distance, 1) << file;
    }
    EXPECT_NEAR(std::ranges::max(shared_cycle("as-found/ChassisDyno_Urban.vdri").grade), 0.09315, 1e-5);
    EXPECT_NEAR(std::ranges::max(shared_cycle("as-found/TSDC_tripno_42648_cycle.csv").grade), 0.0496, 1e-4);
    const Cycle driven = shared_cycle("as-found/MunicipalUtility.vdri");
    EXPECT_NEAR(driven.distance(), 9962, 0.002 * 9962);
    double standing = 0;
    int stops = 0;
    for (std::size_t row = 1; row < driven.time.size(); ++row) {
        if (driven.speed[row] == 0 && driven.speed[row - 1] == 0) {
            standing += driven.time[row] - driven.time[row - 1];
            ++stops;
        }
    }
    EXPECT_NEAR(standing, 3192, 1e-6);
    EXPECT_EQ(stops, 58);
    EXPECT_THAT([] { shared_cycle("as-found/car.csv"); }, refuses_cycle("duty.cycle_column"));
}

TEST(CycleFile, ReadsTorqueAndSpeedWithSteps) {
    const Cycle cycle = cycle_in("time [min],torque [kNm],speed [rpm]\n0,1,3000\n1,1,3000\n1,-2,-60\n2,-2,-60\n");
    EXPECT_EQ(cycle.kind, CycleKind::shaft);
    EXPECT_EQ(cycle.duration(), 120);
    EXPECT_EQ(cycle.torque.back(), -2000);
    EXPECT_NEAR(cycle.top_speed(), 100 * pi, 1e-9);
}

TEST(CycleFile, ReadsGradeAsRatioPercentOrAngle) {
    EXPECT_NEAR(cycle_in("t [s],v [km/h],grade [%]\n0,0,10\n1,1,10\n").grade[0], 0.1, 1e-12);
    EXPECT_NEAR(cycle_in("t [s],v [km/h],slope [deg]\n0,0,30\n1,1,30\n").grade[0], 1 / std::sqrt(3), 1e-12);
    EXPECT_EQ(cycle_in("t [s],v [km/h],grade\n0,0,0.1\n1,1,0.1\n").grade[0], 0.1);
    EXPECT_NEAR(cycle_in("t [s],v [km/h],grade\n0,0,4\n1,1,4\n", {.grade_unit = "%"}).grade[0], 0.04, 1e-12);
}

TEST(CycleFile, HintsSettleWhatTheFileLeavesOpen) {
    EXPECT_NEAR(cycle_in("0,0\n1,36\n2,36\n", {.speed_unit = "km/h"}).distance(), 15, 1e-9);
    EXPECT_EQ(cycle_in("time,speed_mps\n0,0\n500,1\n", {.time_unit = "ms"}).duration(), 0.5);
    const char* side_by_side = "t1 [s],a [km/h],t2 [s],b [km/h]\n0,0,0,0\n1,9,7,9\n2,9,,\n";
    EXPECT_EQ(cycle_in(side_by_side, {.column = "a"}).duration(), 2);
    EXPECT_EQ(cycle_in(side_by_side, {.column = "b"}).duration(), 7);
}

TEST(CycleFile, NamesEachDoubtAndMistake) {
    const std::tuple<const char*, CycleHints, const char*> cases[] = {
        {"time [s],speed\n0,0\n1,1\n", {}, "duty.cycle_speed_unit"},
        {"time,speed_kmh\n0,0\n500,1\n", {}, "duty.cycle_time_unit"},
        {"t [s],v [km/h],grade\n0,0,4\n1,1,4\n", {}, "duty.cycle_grade_unit"},
        {"t [s],v [km/h]\n0,0\n1,1\n", {.speed_unit = "mph"}, "is not in mph"},
        {"t [s],v [km/h],grade [kg]\n0,0,1\n1,1,1\n", {}, "no unit of grade"},
        {"t [s],v\n0,0\n1,1\n", {.speed_unit = "kg"}, "no unit of speed"},
        {"t [s],speed [knots]\n0,0\n1,1\n", {}, "\"knots\" is no unit of speed"},
        {"t [s],v [km/h]\n0,0\n1,1\n", {.column = "w"}, "no column is headed \"w\""},
        {"distance,v [km/h]\n0,0\n10,1\n", {}, "no unit of length"},
        {"distance [m],v [km/h]\n0,0\n10,1\n5,1\n", {}, "distance goes from 10 m to 5 m"},
        {"t [s],v [km/h]\n0,0\n2,1\n1,1\n", {}, "trip.csv:4"},
        {"t [s],v [km/h]\n0,0\n1,\n2,1\n", {}, "trip.csv:3"},
        {"t [s],v [km/h]\n0,0\n1,-3\n", {}, "negative"},
        {"t [s],v [km/h]\n0,0\n", {}, "no duration"}};
    for (const auto& entry : cases) {
        EXPECT_THAT([&] { cycle_in(std::get<0>(entry), std::get<1>(entry)); }, refuses_cycle(std::get<2>(entry)));
    }
}

TEST(CycleText, ReadsBackBitForBit) {
    const Cycle cycles[] = {{CycleKind::vehicle_speed, {0, 0.1}, {1.0 / 3, 1e-7}},
                            {CycleKind::vehicle_speed, {0, 0.1}, {1.0 / 3, 2}, {-0.3, pi / 10}},
                            {CycleKind::shaft, {1, 2}, {-pi, 2}, {}, {1e9 / 7, -1}}};
    for (const Cycle& cycle : cycles) {
        const std::string text = cycle_to_text(cycle);
        for (const Cycle& read : {cycle_from_text(text), cycle_in(text)}) {
            EXPECT_EQ(std::tie(read.kind, read.time, read.speed, read.grade, read.torque),
                      std::tie(cycle.kind, cycle.time, cycle.speed, cycle.grade, cycle.torque));
        }
        EXPECT_THAT([&] { cycle_from_text(text.substr(0, text.size() - 2)); }, refuses_cycle("damaged"));
    }
}

}  // namespace
}  // namespace fluxfront
