// A machine known by tables, through control and the duty, against closed forms.
#include <gmock/gmock.h>

#include "core/parameters/from_text.hpp"
#include "models/thermal/cooling.hpp"
#include "problems/evaluation/evaluate.hpp"
#include "problems/evaluation/metrics.hpp"
#include "tests/problems/linear_machine.hpp"
#include "tests/support/linear_tables.hpp"

namespace fluxfront::test {
namespace {

class LinearTables : public testing::Test {
protected:
    static constexpr double magnet_flux = 0.07;
    static constexpr double l_d = 0.25e-3;
    static constexpr double l_q = 0.6e-3;

    LinearTables() {
        design.topology = &topology;
        design.cooling = parameters_from(cooling_parameters(), {{"coolant_temperature", "50 degC"}});
    }

    /// Maximum torque per ampere, in closed form.
    static Currents best_currents(double current) {
        const double saliency = l_q - l_d;
        const double d =
            (magnet_flux - std::sqrt(square(magnet_flux) + 8 * square(saliency * current))) / (4 * saliency);
        return {d, std::sqrt(square(current) - square(d))};
    }
    static double torque_at(const Currents& i) { return 6 * i.q * (magnet_flux + (l_d - l_q) * i.d); }

    Evaluation evaluate() const { return evaluate_design(design, {}); }

    TabulatedMachine machine = linear_tables(magnet_flux, l_d, l_q);
    Topology topology{.build = [this](const Parameters&) { return build_tabulated(machine); },
                      .unknowns =
                          [this](const Parameters&) {
                              Unknowns unknowns = unknowns_of(machine);
                              unknowns.add(Machine().unknowns());
                              return unknowns;
                          }};
    Design design = idle_design();
};

TEST_F(LinearTables, ControlFindsMaximumTorquePerAmpereAndWeakensTheField) {
    machine.resistance = 1e-7;
    const BuildResult built = build_tabulated(machine);
    const std::unique_ptr<Characteristics> maps = built.model->electromagnetics->characterize(test_drive);
    const Controller controller(*maps, built.model->properties, test_drive);
    const Currents best = best_currents(250);
    EXPECT_NEAR(controller.least_loss({torque_at(best), 100}, {}).currents.d, best.d, 1);

    // Where the circle of current meets the ellipse of voltage.
    const double speed = 400;
    const double flux = controller.max_voltage() / (4 * speed);
    const double a = square(l_d) - square(l_q);
    const double b = magnet_flux * l_d;
    const double d = (-b + std::sqrt(b * b - a * (square(magnet_flux) + square(l_q * 400) - square(flux)))) / a;
    const double expected = torque_at({d, std::sqrt(square(400) - square(d))});
    EXPECT_NEAR(controller.torque_limit(speed, Direction::motoring, {}).torque, expected, 1e-3 * expected);
}

TEST_F(LinearTables, LossOverTheDutyIsThatOfTheStatedTemperature) {
    machine.winding_temperature = zero_celsius + 120;
    machine.losses = {{LossKind::bearing, 100, 1, {{30}}}, {LossKind::windage, 100, 3, {{2}}}};
    const double drag_loss = 30 * 2 + 2 * 8;
    design.points = {timed_point(torque_at(best_currents(200)) - drag_loss / 200, 200, "weight", 1),
                     timed_point(-torque_at(best_currents(100)) - drag_loss / 200, 200, "weight", 3)};
    const Evaluation result = evaluate();
    ASSERT_TRUE(result.feasible()) << result.reason;
    const double copper = 1.5 * 0.02 * 1.393 * (square(200) + 3 * square(100)) / 4;
    EXPECT_NEAR(result.metrics.at("mean_loss"), copper + drag_loss, 1e-4 * copper);
}

TEST_F(LinearTables, WhatIsUnknownIsAbsent) {
    drive_nedc(design);
    const Evaluation result = evaluate();
    ASSERT_TRUE(result.feasible()) << result.reason;
    EXPECT_EQ(result.metrics.size(), metrics_of(design).size());
    for (const char* metric : {"mass", "volume", "winding_temperature", "magnet_temperature", "rotor_stress",
                               "torque_ripple", "demagnetized_fraction", "cycle_loss_stator_iron", "current_density"}) {
        EXPECT_FALSE(result.metrics.contains(metric)) << metric;
        EXPECT_TRUE(missing_for_metric(design, metric)) << metric;
    }
    EXPECT_EQ(std::ranges::count(result.constraints, "thermal_runaway", &ConstraintResult::name), 0);

    topology.unknowns = nullptr;  // only the model knows
    EXPECT_EQ(evaluate().metrics, result.metrics);
    EXPECT_EQ(evaluate_design(design, {.objectives = {{"mass"}}}).reason, "the design has no mass");
}

TEST_F(LinearTables, OneBodyWarmsAsItsResistanceAndTimeConstantSay) {
    machine.resistance_coefficient = 0;
    machine.magnet_temperature = zero_celsius + 140;  // must not pass for the coolant's
    machine.heat = LumpedHeat{.resistance = 0.05, .time_constant = 600};
    const double rise = 0.05 * 1.5 * 0.02 * square(200);
    design.points = {timed_point(torque_at(best_currents(200)), 100, "duration", 300)};
    EXPECT_NEAR(evaluate().metrics.at("winding_temperature"), zero_celsius + 50 + rise * (1 - std::exp(-0.5)), 0.05);

    machine.heat->magnet_share = 0.6;
    design.points = {continuous_point(torque_at(best_currents(200)), 100)};
    EXPECT_NEAR(evaluate().metrics.at("magnet_temperature"), zero_celsius + 50 + 0.6 * rise, 0.05);
}

TEST_F(LinearTables, ADriveThatReachesBeyondTheTablesIsHeldWithinThem) {
    design.drive.set("max_current", 1000.0);
    design.points = {continuous_point(10, 100)};
    EXPECT_NEAR(evaluate().metrics.at("peak_torque"), torque_at(best_currents(400)), 0.01);
    machine.max_current = 300;
    EXPECT_NEAR(evaluate().metrics.at("peak_torque"), torque_at(best_currents(300)), 0.01);
}

}  // namespace
}  // namespace fluxfront::test
