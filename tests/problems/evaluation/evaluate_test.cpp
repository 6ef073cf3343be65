#include "problems/evaluation/evaluate.hpp"

#include <gmock/gmock.h>

#include "core/input/units.hpp"
#include "problems/evaluation/metrics.hpp"
#include "tests/problems/linear_machine.hpp"

namespace fluxfront::test {
namespace {

using testing::HasSubstr;

class LinearDesign : public testing::Test {
protected:
    LinearDesign() {
        topology.build = [this](const Parameters&) {
            return BuildResult{rig.defects.empty() ? std::make_unique<Machine>(linear_model(rig)) : nullptr,
                               rig.defects};
        };
        design.topology = &topology;
        design.prices = {{"steel", 2}, {"copper", 9}, {"ndfeb", 70}, {"n42uh", 85}};
    }

    Evaluation evaluate() { return evaluate_design(design, request); }
    double metric(const std::string& name) { return evaluate().metrics.at(name); }

    ConstraintResult constraint(const std::string& name) {
        const Evaluation result = evaluate();
        const auto found = std::ranges::find(result.constraints, name, &ConstraintResult::name);
        return found == result.constraints.end() ? throw std::out_of_range("no constraint " + name) : *found;
    }

    /// The plain machine's winding at a torque obeys C dT/dt = heat - net_cooling (T - coolant).
    struct WindingHeat {
        double heat, net_cooling;

        double steady_rise() const { return heat / net_cooling; }
        double rise_after(double time, double start) const {
            return std::lerp(steady_rise(), start, std::exp(-time * net_cooling / LinearRig::winding_capacity));
        }
    };
    WindingHeat winding_heat(double torque) const {
        const double cold_loss = 1.5 * rig.machine.resistance * square(torque / 0.42);
        const double slope = cold_loss * LinearMachine::copper_coefficient;
        return {cold_loss + slope * (LinearRig::coolant - room_temperature), rig.cooling - slope};
    }
    double winding_rise() { return metric("winding_temperature") - LinearRig::coolant; }

    LinearRig rig;
    Topology topology;
    Design design = idle_design();
    EvaluationRequest request;
};

TEST_F(LinearDesign, GivesEveryDeclaredMetricAndNoOther) {
    drive_nedc(design);
    const Evaluation result = evaluate();
    EXPECT_TRUE(result.feasible());
    EXPECT_EQ(result.metrics.size(), metrics_of(design).size());
    for (const MetricSpec& spec : metrics_of(design)) {
        EXPECT_TRUE(result.metrics.contains(spec.name)) << spec.name;
        EXPECT_TRUE(same_dimension(spec.unit, spec.unit)) << spec.unit;
    }
    const double top_speed = 120 / 3.6 * 9 / 0.31;
    EXPECT_EQ(result.metrics.at("material_cost"), 35 * 2 + 5 * 9 + 2 * 85);
    EXPECT_EQ(result.metrics.at("magnet_mass"), 2);
    EXPECT_NEAR(result.metrics.at("rotor_stress"), 100 * square(1.2 * top_speed), 1);
    EXPECT_NEAR(result.metrics.at("line_emf"), std::sqrt(3) * 4 * top_speed * 0.07 * 1.04, 1e-6);
    EXPECT_GT(result.metrics.at("drive_cycle_loss"), result.metrics.at("cycle_loss"));
}

TEST_F(LinearDesign, AContinuousPointHeatsItsOwnResistance) {
    rig.machine = plain_machine();
    design.points = {continuous_point(100, 100)};
    EXPECT_NEAR(winding_rise(), winding_heat(100).steady_rise(), 0.05);
    EXPECT_NEAR(metric("current_density"), 100 / 0.42 / std::sqrt(2) / 20e-6, 1e3);
}

TEST_F(LinearDesign, ARepeatedCycleAndAPointAfterItMatchTheClosedForm) {
    rig.machine = plain_machine();
    design.cycle =
        std::make_shared<Cycle>(Cycle{CycleKind::shaft, {0, 60, 60, 200}, {100, 100, 100, 100}, {}, {130, 130, 0, 0}});
    double peak = 0;
    for (int repeat = 0; repeat < 100; ++repeat) {
        peak = winding_heat(130).rise_after(60, winding_heat(0).rise_after(140, peak));
    }
    EXPECT_NEAR(winding_rise(), peak, 0.1);
    design.points = {timed_point(160, 100, "duration", 30)};
    EXPECT_NEAR(winding_rise(), winding_heat(160).rise_after(30, peak), 0.1);
}

TEST_F(LinearDesign, WeightedPointsShareOneTemperature) {
    rig.machine = plain_machine();
    design.points = {timed_point(120, 100, "weight", 1), timed_point(-40, 200, "weight", 3)};
    const double rise = winding_heat(std::sqrt((square(120) + 3 * square(40)) / 4)).steady_rise();
    EXPECT_NEAR(winding_rise(), rise, 0.05);
    EXPECT_NEAR(metric("mean_loss"), rise * rig.cooling, 0.2);
}

TEST_F(LinearDesign, HotMagnetsNeedMoreCurrent) {
    rig.machine = plain_machine();
    rig.machine.flux_coefficient = -0.001;
    design.points = {continuous_point(80, 100)};
    const double flux = rig.machine.magnet_flux_at(metric("magnet_temperature"));
    EXPECT_NEAR(metric("line_current"), 80 / (6 * flux), 0.01);
}

TEST_F(LinearDesign, RunawayIsAGradedViolation) {
    rig.machine = plain_machine();
    design.points = {continuous_point(150, 100)};
    double violation = 0;
    for (const double cooling : {15.0, 8.0, 1.0}) {
        rig.cooling = cooling;
        ASSERT_LT(winding_heat(150).net_cooling, 0);
        EXPECT_EQ(evaluate().outcome, Outcome::complete);
        EXPECT_LT(constraint("thermal_runaway").margin, 0);
        EXPECT_GT(evaluate().violation(), violation);
        violation = evaluate().violation();
    }
}

TEST_F(LinearDesign, AMissedSampleIsNamedAndSavesNoLoss) {
    drive_nedc(design);
    EXPECT_GT(constraint("cycle").margin, 0);
    const double loss = metric("cycle_loss");
    design.drive.set("dc_voltage", 70.0);
    EXPECT_FALSE(evaluate().feasible());
    EXPECT_THAT(constraint("cycle").note, testing::AllOf(HasSubstr("at 1115.5 s"), HasSubstr("short by")));
    EXPECT_GT(metric("cycle_loss"), loss);
}

TEST_F(LinearDesign, APointsMarginIsTheTorqueInHand) {
    rig.machine = plain_machine();
    design.points = {timed_point(150, 10, "duration", 1), timed_point(-170, 10, "duration", 0)};
    EXPECT_NEAR(constraint("point point_1").margin, 18, 1e-6);
    EXPECT_NEAR(constraint("point point_2").margin, -2, 1e-6);
}

TEST_F(LinearDesign, ACycleAboveMaxSpeedIsInfeasible) {
    drive_nedc(design);
    design.duty.set("max_speed", 900.0);
    EXPECT_NEAR(constraint("max_speed").margin, 900 - 120 / 3.6 * 9 / 0.31, 1e-9);
}

TEST_F(LinearDesign, DemagnetizationIsSolvedAtTheWorstCurrentAndTemperature) {
    design.points = {continuous_point(80, 100)};
    const double hot = metric("magnet_temperature");
    EXPECT_EQ(rig.demagnetizations.back(), std::pair(400.0, hot));
    rig.knee_coefficient = 0.003;
    design.duty.set("demagnetization_current", std::string("short_circuit"));
    const double transient = metric("short_circuit_transient");
    EXPECT_NEAR(transient, 2 * 0.07 * 1.04 / 0.25e-3, 1e-9);
    EXPECT_EQ(rig.demagnetizations.back(), std::pair(transient, zero_celsius - 20));
}

TEST_F(LinearDesign, ASearchSolvesOnlyWhatItNeeds) {
    design.points = {continuous_point(80, 1000)};
    request.scope = EvaluationScope::search;
    for (const Limit& limit :
         {Limit{"mass", true, 26}, Limit{"rotor_stress", true, 1e8}, Limit{"rotor_stress_ratio", true, 0.25}}) {
        request.limits = {limit};
        EXPECT_EQ(evaluate().outcome, Outcome::rejected);
        EXPECT_LT(constraint(limit.metric).margin, 0);
    }
    request.limits = {};
    design.points = {continuous_point(801, 10)};
    EXPECT_EQ(constraint("torque_bound").margin, -1);
    EXPECT_EQ(rig.characterizations, 0);

    design.points = {continuous_point(80, 100)};
    EXPECT_TRUE(evaluate().feasible());
    EXPECT_TRUE(rig.demagnetizations.empty());
    request.limits = {{"demagnetized_fraction", true, 0.01}};
    EXPECT_NEAR(constraint("demagnetized_fraction").value, 0.02, 1e-12);
}

TEST_F(LinearDesign, ASearchKeepsEveryMetricThatCostsNothingMore) {
    drive_nedc(design);
    Evaluation all = evaluate();
    request.scope = EvaluationScope::search;
    const Evaluation searched = evaluate();
    for (const auto& [name, value] : searched.metrics) {
        EXPECT_EQ(value, all.metrics.extract(name).mapped()) << name;
    }
    std::vector<std::string> left_out;
    std::ranges::transform(all.metrics, std::back_inserter(left_out), [](const auto& one) { return one.first; });
    EXPECT_THAT(left_out,
                testing::UnorderedElementsAre(
                    "rotor_stress", "rotor_stress_ratio", "stall_torque", "overload_ratio", "torque_per_inertia",
                    "demagnetized_fraction", "demagnetizing_field", "short_circuit_current", "short_circuit_transient",
                    "power_factor", "saliency", "inductance_dd", "inductance_qq", "inductance_dq", "position_error",
                    "torque_thd", "injection_signal", "saliency_swing", "self_sensing_torque", "kv", "kt"));
}

TEST_F(LinearDesign, TheMarginOfDemagnetizationVariesWhereTheFractionDoesNot) {
    design.points = {continuous_point(80, 100)};
    request.limits = {{"demagnetized_fraction", true, 0.01}};
    // At the drive's 400 A, the worst 1 % of the magnets meet 400 kA/m.
    for (const auto& [knee_field, fraction, margin] :
         {std::tuple(800e3, 0.0, 0.5), {500e3, 0.0, 0.2}, {360e3, 0.02, -0.1}, {300e3, 0.02, -0.25}}) {
        rig.knee_field = knee_field;
        EXPECT_NEAR(constraint("demagnetized_fraction").value, fraction, 1e-12);
        EXPECT_NEAR(constraint("demagnetized_fraction").margin, margin, 1e-9);
    }
    request.limits = {{"demagnetized_fraction", true, 0.05}};
    EXPECT_NEAR(constraint("demagnetized_fraction").margin, 1.0 / 3, 1e-9);
}

TEST_F(LinearDesign, HeatSettlesUpToTheVergeOfARunaway) {
    rig.machine = plain_machine();
    design.points = {continuous_point(100, 100)};
    // The rise feeds back through the resistance by up to 0.49 of itself, where it reaches 280 K.
    for (const double cooling : {25.0, 16.0, 13.9}) {
        rig.cooling = cooling;
        EXPECT_NEAR(winding_rise(), winding_heat(100).steady_rise(), 0.1) << cooling;
    }
}

TEST_F(LinearDesign, TheMetricsAndTheEnvelopeComeFromOneSetOfMaps) {
    drive_nedc(design);
    const SolvedDesign solved = solve_design(design, request);
    ASSERT_NE(solved.performance, nullptr);
    EXPECT_EQ(solved.performance->envelope().front().motoring, solved.evaluation.metrics.at("peak_torque"));
    EXPECT_EQ(solved.performance->map(3, 3).speeds.size(), 3);
    EXPECT_EQ(rig.characterizations, 1);
}

TEST_F(LinearDesign, EvaluateGoesOnPastABrokenLimit) {
    drive_nedc(design);
    request.limits = {{"mass", true, 26}};
    EXPECT_FALSE(evaluate().feasible());
    EXPECT_GT(metric("cycle_loss"), 0);
}

TEST_F(LinearDesign, AFailureIsAResultWithItsReason) {
    drive_nedc(design);
    const auto ends = [&](Outcome outcome, const char* reason) {
        const Evaluation result = evaluate();
        EXPECT_EQ(result.outcome, outcome);
        EXPECT_THAT(result.reason, HasSubstr(reason));
    };
    rig.machine.iron_drag = std::nan("");
    ends(Outcome::failed, "not finite");
    rig.converges = false;
    ends(Outcome::failed, "did not converge");
    request.objectives = {{"material_cost"}};
    design.prices.erase("copper");
    ends(Outcome::failed, "no entry for copper");
    rig.defects = {{.problem = "the magnets overlap", .severity = 0.25}};
    ends(Outcome::unbuildable, "the magnets overlap");
    EXPECT_EQ(evaluate().violation(), 0.25);
}

}  // namespace
}  // namespace fluxfront::test
