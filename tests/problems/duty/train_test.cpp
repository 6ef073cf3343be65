#include "problems/duty/train.hpp"

#include <gmock/gmock.h>

#include "core/parameters/from_text.hpp"
#include "core/tables/table_file.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "problems/duty/reduction.hpp"

namespace fluxfront {
namespace {

Parameters train_keys(const std::map<std::string, std::string>& changes = {}) {
    std::map<std::string, std::string> keys = changes;
    keys.insert({{"train.mass", "100 t"},
                 {"train.rotating_share", "0"},
                 {"train.resistance_a", "0 N"},
                 {"train.max_tractive_force", "50 kN"},
                 {"train.max_power", "500 kW"},
                 {"train.deceleration", "1 m/s2"},
                 {"train.wheel_radius", "0.5 m"},
                 {"train.gear_ratio", "5"},
                 {"train.gear_efficiency", "1"},
                 {"train.motors", "2"}});
    return parameters_from(duty_parameters(), keys);
}

Route route_of(const std::string& rows,
               const std::string& headings = "position [m],speed_limit [m/s],gradient [mm/m],stop [s]",
               const std::string& rules = "") {
    TableFile file(headings + "\n" + rows, "line.csv", ColumnRules(rules));
    return route_from_table(file);
}

Duty duty_on(const std::string& rows, const Parameters& keys) {
    Design design{.duty = keys};
    design.cycle = std::make_shared<Cycle>(run_route(Train(keys), route_of(rows)).cycle.value_or(Cycle{}));
    return duty_of(design, {});
}

/// J, at one motor's shaft: out, then in.
std::pair<double, double> shaft_energies(const std::vector<DutySample>& samples) {
    std::pair<double, double> sums;
    for (const auto& [time, duration, demand] : samples) {
        (demand.torque > 0 ? sums.first : sums.second) += std::abs(demand.torque) * demand.speed * duration;
    }
    return sums;
}

TEST(Train, TakesTheTimeOfTheClosedForm) {
    // 20 s and 100 m at constant force, 30 s and 466.7 m at constant power, 20 s and 200 m of braking.
    const Cycle cycle = run_route(Train(train_keys()), route_of("0,20,0,15\n3000,,,5\n")).cycle.value_or(Cycle{});
    EXPECT_NEAR(cycle.duration(), 15 + 20 + 30 + (3000 - 100 - 1400.0 / 3 - 200) / 20 + 20 + 5, 0.05);
    EXPECT_NEAR(cycle.distance(), 3000, 1);
    EXPECT_DOUBLE_EQ(cycle.top_speed(), 20);
}

TEST(Train, KeepsEachLimitAndHaltsAtEachStation) {
    const Cycle cycle = run_route(Train(train_keys()), route_of("0,25,0,\n2000,8,,\n2400,25,,\n4000,,,30\n5000,,,\n"))
                            .cycle.value_or(Cycle{});
    double position = 0;
    double halted = 0;
    for (std::size_t row = 1; row < cycle.time.size(); ++row) {
        position += (cycle.speed[row - 1] + cycle.speed[row]) / 2 * (cycle.time[row] - cycle.time[row - 1]);
        EXPECT_LE(cycle.speed[row], position > 2001 && position < 2399 ? 8 : 25);
        if (cycle.speed[row] == 0 && cycle.speed[row - 1] == 0) {
            EXPECT_NEAR(position, 4000, 2);
            halted += cycle.time[row] - cycle.time[row - 1];
        }
    }
    EXPECT_NEAR(halted, 30, 1e-9);
}

TEST(Train, WorkEqualsHeightAndResistance) {
    const Duty duty = duty_on("0,20,10,\n2000,,-4,\n3000,,,\n", train_keys({{"train.resistance_a", "2 kN"},
                                                                            {"train.max_braking_force", "200 kN"},
                                                                            {"train.max_braking_power", "5000 kW"}}));
    const auto [out, in] = shaft_energies(duty.repeated);
    EXPECT_NEAR(2 * (out - in) / (1e5 * 9.80665 * (20 - 4) + 2000 * 3000), 1, 0.01);
}

TEST(Train, AdhesionAndTheCurvesBoundTheTorque) {
    const Duty duty = duty_on("0,20,0,\n3000,,,\n", train_keys({{"train.adhesion", "0.1"},
                                                                {"train.driven_share", "0.4"},
                                                                {"train.max_braking_force", "30 kN"},
                                                                {"torque_scale", "0.01"}}));
    const auto [least, most] = std::ranges::minmax(duty.demands(), {}, &Demand::torque);
    EXPECT_NEAR(most.torque, 0.01 * 0.04 * 1e5 * 9.80665 * 0.1 / 2, 0.01);
    EXPECT_NEAR(least.torque, -0.01 * 30e3 * 0.1 / 2, 1e-9);
}

TEST(Train, StallsWhereItsMomentumEnds) {
    // It meets 80 mm/m at 10 m/s, with 50 kN against 78.2.
    const RouteRun run = run_route(Train(train_keys()), route_of("0,10,0,\n1000,,80,\n3000,,,\n"));
    EXPECT_FALSE(run.cycle);
    EXPECT_NEAR(run.stalled_at, 1000 + 100 / (2 * 0.282), 3);
}

TEST(Route, NamesTheLineOfEachMistake) {
    for (const auto& [rows, message] : {std::pair("0,20,0,\n0,20,0,\n", "line.csv:3"),
                                        {"0,,0,\n10,20,0,\n", "no speed limit"},
                                        {"0,20,400,\n10,,,\n", "over 30 %"},
                                        {"0,20,0,-1\n10,,,\n", "negative"},
                                        {"0,20,0,\n", "two rows"}}) {
        EXPECT_THAT([text = rows] { route_of(text); }, testing::ThrowsMessage<InputError>(testing::HasSubstr(message)));
    }
    for (const auto& [heading, message] : {std::pair("position [km],speed_limit [km/h],rise [%]", "not known"),
                                           {"position [km],speed_limit [km/h],gradient", "no unit"}}) {
        EXPECT_THAT([text = std::string(heading)] { route_of("0,80,1\n2,80,1\n", text); },
                    testing::ThrowsMessage<InputError>(testing::HasSubstr(message)));
    }
    EXPECT_EQ(route_of("0,80,1\n2,80,1\n", "position [km],limit [km/h],rise [%]", "rise=gradient").places[0].gradient,
              0.01);
}

TEST(CycleReduction, KeepsTheEnergyOfBothDirectionsAndTheCorners) {
    const Duty duty = duty_on("0,25,0,10\n2000,8,5,\n2400,25,,\n4000,,-3,30\n5000,,,\n",
                              train_keys({{"train.resistance_a", "2 kN"}}));
    const auto [out, in] = shaft_energies(duty.repeated);
    for (const int count : {2, 6, 20}) {
        const std::vector<DutySample> points = reduced_samples(duty.repeated, count);
        EXPECT_NEAR(shaft_energies(points).first / out, 1, 1e-9);
        EXPECT_NEAR(shaft_energies(points).second / in, 1, 1e-9);
        EXPECT_LE(std::ranges::count_if(
                      points, [](const DutySample& point) { return point.duration * point.demand.speed > 0; }),
                  count);
        for (const DutySample& sample : duty.repeated) {
            EXPECT_TRUE(std::ranges::any_of(points, [&](const DutySample& point) {
                return direction_of(point.demand) == direction_of(sample.demand) &&
                       point.demand.speed >= sample.demand.speed &&
                       std::abs(point.demand.torque) >= std::abs(sample.demand.torque);
            }));
        }
    }
}

}  // namespace
}  // namespace fluxfront
