#include <gmock/gmock.h>

#include "problems/duty/duty.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "tests/problems/linear_machine.hpp"

namespace fluxfront::test {
namespace {

Design loaded_shaft(const std::string& cycle, const std::map<std::string, double>& load) {
    Design design = idle_design();
    design.cycle = std::make_shared<Cycle>(cycle_from_table("time [s],speed [rad/s]" + cycle, "p.csv"));
    design.duty = section_with(duty_parameters(), load);
    return design;
}

TEST(ShaftLoad, TheWorkOnInertiaFrictionAndFanIsExact) {
    const Design design =
        loaded_shaft("\n0,0\n0.2,400\n1,400\n1.1,0\n2,0\n",
                     {{"load.inertia", 0.003}, {"load.torque", 2}, {"load.fan_torque", 5}, {"load.fan_speed", 200}});
    ASSERT_FALSE(find_duty_defect(design));
    double work = 0;
    double time = 0;
    Demand most;
    for (const auto& [at, duration, demand] : duty_of(design, {.inertia = 0.001}).repeated) {
        work += demand.torque * demand.speed * duration;
        time += duration;
        most = demand.torque > most.torque ? demand : most;
        EXPECT_TRUE(at <= 1.1 || demand.torque == 0);
    }
    EXPECT_NEAR(time, 2, 1e-12);
    EXPECT_NEAR(work, 2 * 400 * (0.8 + 0.3 / 2) + 20 * 400 * (0.8 + 0.3 / 4), 1e-6);
    EXPECT_NEAR(most.torque, 0.004 * 2000 + 2 + 20, 1e-9);
    EXPECT_NEAR(most.speed, 400, 1e-9);
    EXPECT_EQ(cycle_from_text(cycle_to_text(*design.cycle)).speed, design.cycle->speed);
}

TEST(ShaftLoad, RunningBackwardsMirrorsRunningForwards) {
    const auto torques = [](const std::string& cycle) {
        std::vector<double> all;
        for (const DutySample& sample :
             duty_of(loaded_shaft(cycle, {{"load.torque", 1}}), {.inertia = 0.01}).repeated) {
            all.push_back(sample.demand.torque);
        }
        return all;
    };
    EXPECT_EQ(torques(",torque [Nm]\n0,0,3\n1,100,3\n"), torques(",torque [Nm]\n0,0,-3\n1,-100,-3\n"));
    EXPECT_THAT(torques(",torque [Nm]\n0,0,3\n1,100,3\n"), testing::Each(testing::DoubleEq(5)));
}

TEST(ShaftLoad, AProfileAndALoadNeedEachOther) {
    const auto problem = [](const Design& design) { return find_duty_defect(design).value_or(DutyDefect{}).problem; };
    EXPECT_THAT(problem(loaded_shaft("\n0,0\n1,1\n", {})), testing::HasSubstr("no column holds torque"));
    EXPECT_THAT(problem(loaded_shaft("\n0,0\n1,0\n1,5\n", {{"load.inertia", 1}})), testing::HasSubstr("jumps at 1 s"));
    Design car = idle_design();
    drive_nedc(car);
    car.duty.set("load.inertia", 1.0);
    EXPECT_THAT(problem(car), testing::HasSubstr("nothing reads the load"));
}

}  // namespace
}  // namespace fluxfront::test
