#include "problems/duty/duty.hpp"

#include <gmock/gmock.h>

#include "problems/duty/vehicle.hpp"
#include "tests/problems/linear_machine.hpp"

namespace fluxfront::test {
namespace {

Vehicle round_vehicle() {
    return {.mass = 1000,
            .drag_area = 0.5,
            .rolling_resistance = 0.01,
            .wheel_radius = 0.3,
            .gear_ratio = 10,
            .gear_efficiency = 0.9,
            .wheel_inertia = 4.5,
            .rotor_inertia = 0.03,
            .air_density = 1.2};
}

TEST(Vehicle, DemandIsTheRoadLoadThroughTheGear) {
    // 120 N of drag; on a 3-4-5 slope, 0.608 of the weight; 1050 kg to accelerate; 1 N m for the rotor.
    const Demand demand = round_vehicle().demand(20, 1, 0.75);
    EXPECT_NEAR(demand.torque, (120 + 0.608 * 9806.65 + 1050) * 0.03 / 0.9 + 1, 1e-9);
    EXPECT_NEAR(demand.speed, 2000.0 / 3, 1e-9);
    EXPECT_EQ(round_vehicle().demand(0, 0, 0.1).torque, 0);
}

TEST(Vehicle, TheTightestLimitOnRegenerationHolds) {
    Vehicle vehicle = round_vehicle();
    const auto wheel_force = [&] { return -(vehicle.demand(20, -2, 0).torque + 2) / 0.03 / 0.9; };
    const double braking = 2100 - 120 - 98.0665;
    EXPECT_NEAR(wheel_force(), braking, 1e-6);
    vehicle.regeneration_share = 0.5;
    EXPECT_NEAR(wheel_force(), braking / 2, 1e-6);
    vehicle.max_regeneration_force = 800;
    EXPECT_NEAR(wheel_force(), 800, 1e-6);
    vehicle.max_regeneration_power = 10e3;
    EXPECT_NEAR(wheel_force(), 500, 1e-6);
}

double shaft_work(const Duty& duty) {
    double work = 0;
    for (const DutySample& sample : duty.repeated) {
        work += sample.demand.torque * sample.demand.speed * sample.duration;
    }
    return work;
}

TEST(Duty, WorkIsTheKineticEnergyWithTheMachinesMassAndInertia) {
    Design design = idle_design();
    drive_nedc(design);
    design.cycle = std::make_shared<Cycle>(Cycle{CycleKind::vehicle_speed, {5, 25}, {0, 31}});
    design.duty.set("vehicle.drag_area", 0.0);
    design.duty.set("vehicle.rolling_resistance", 0.0);
    design.duty.set("vehicle.gear_efficiency", 1.0);
    const Duty duty = duty_of(design, {.materials = {{.mass = 50}}, .inertia = 0.04});
    EXPECT_EQ(duty.repeated.size(), 20U);
    EXPECT_NEAR(duty.max_speed, 900, 1e-9);
    EXPECT_NEAR(shaft_work(duty), 1450 * square(31) / 2 + 0.04 * square(900) / 2, 1e-6);
}

TEST(Duty, AShaftCycleKeepsItsPeaksAndMirrorsReverseRunning) {
    Design design = idle_design();
    design.cycle = std::make_shared<Cycle>(
        Cycle{CycleKind::shaft, {0, 1, 2, 2, 12}, {10, 10, 10, -5, -5}, {}, {0, 300, 0, -8, -8}});
    const Duty duty = duty_of(design, {});
    EXPECT_EQ(duty.repeated[1].demand.torque, 300);
    EXPECT_EQ(duty.repeated.back().demand.torque, 8);
    EXPECT_EQ(duty.repeated.back().demand.speed, 5);
    EXPECT_NEAR(shaft_work(duty), 3000 + 400, 1e-9);
}

TEST(Duty, APointMayGiveItsPower) {
    Design design = idle_design();
    design.points = {section_with(point_parameters(), {{"power", 6e4}, {"speed", 500}, {"duration", 1}})};
    EXPECT_EQ(duty_of(design, {}).points[0].demand.torque, 120);
}

TEST(DutyDefect, NamesWhatIsMissingOrUnread) {
    const auto problem_of = [](const Design& design) {
        const DutyDefect defect = find_duty_defect(design).value_or(DutyDefect{});
        return defect.key + ": " + defect.problem;
    };
    using testing::HasSubstr;
    Design design = idle_design();
    EXPECT_THAT(problem_of(design), HasSubstr("the duty is empty"));
    drive_nedc(design);
    EXPECT_FALSE(find_duty_defect(design));
    design.duty.set("max_speed", 1000.0);
    Parameters both = continuous_point(1, 1);
    both.set("duration", 1.0);
    const std::pair<Parameters, const char*> points[] = {
        {timed_point(1, 1, "weight", 1), "only where there is no cycle"},
        {timed_point(1, 1, "power", 1), "either a torque or a power"},
        {section_with(point_parameters(), {{"torque", 1}, {"speed", 1}}), "how long it is held"},
        {continuous_point(1, 1001), "above duty.max_speed"},
        {both, "has no duration"}};
    for (const auto& [point, words] : points) {
        design.points = {point};
        EXPECT_THAT(problem_of(design), HasSubstr(words));
    }
    design.points = {continuous_point(1, 1)};
    const auto cycle = std::exchange(design.cycle, nullptr);
    EXPECT_THAT(problem_of(design), HasSubstr("nothing reads the vehicle"));
    design = idle_design();
    design.cycle = cycle;
    EXPECT_THAT(problem_of(design), HasSubstr("vehicle.mass: is missing"));
}

}  // namespace
}  // namespace fluxfront::test
