#include <fmt/format.h>
#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "problems/problem_file/goals/shown_unit.hpp"
#include "problems/problem_file/problem.hpp"
#include "problems/problem_file/sections/conditions.hpp"
#include "tests/problems/linear_machine.hpp"
#include "tests/support/input_errors.hpp"
#include "tests/support/sample_problem.hpp"
#include "tests/support/scratch_folder.hpp"

namespace fluxfront {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// Goals are read from the sample problem, and evaluated on the linear machine, whose mass is 27 kg.
class WrittenGoals : public testing::Test {
protected:
    using Overrides = std::vector<std::string>;

    static Problem read(const Overrides& overrides) {
        return Problem(source_from_text({"motor.yaml", test::sample_problem}, overrides));
    }

    static std::string refusal(const Overrides& overrides) {
        return test::message_of<InputError>([&] { read(overrides); });
    }

    static std::string unit_of(const Problem& problem, const std::string& metric) {
        const std::vector<MetricSpec>& all = problem.metrics();
        return all.at(std::ranges::find(all, metric, &MetricSpec::name) - all.begin()).unit;
    }

    static std::vector<std::string> constraints_of(const ProblemSource& source) {
        std::vector<std::string> texts;
        std::ranges::transform(source.root.find("constraints")->items(), std::back_inserter(texts), &Entry::text);
        return texts;
    }

    Evaluation evaluate(const Overrides& overrides, EvaluationScope scope = EvaluationScope::search) {
        const Problem problem = read(overrides);
        Candidate made = problem.candidate(problem.start());
        const Topology linear{.build = [&](const Parameters&) { return built(test::linear_model(rig)); }};
        made.design.topology = &linear;
        return evaluate_design(made.design, {made.limits, problem.objectives(), scope});
    }

    test::LinearRig rig;
};

TEST_F(WrittenGoals, AnObjectiveIsAnExpressionOfMetricsKeysAndVariables) {
    const Evaluation result =
        evaluate({"variables.price=0.1 /kJ",
                  "objectives=[minimize material_cost  +  price * drive_cycle_loss, minimize machine.stack_length, "
                  "maximize split_ratio, minimize winding_temperature - cooling.coolant_temperature]"});
    const auto& metrics = result.metrics;
    EXPECT_DOUBLE_EQ(metrics.at("material_cost + price * drive_cycle_loss"),
                     metrics.at("material_cost") + 1e-4 * metrics.at("drive_cycle_loss"));
    EXPECT_DOUBLE_EQ(metrics.at("machine.stack_length"), 0.12);
    EXPECT_DOUBLE_EQ(metrics.at("split_ratio"), 0.65);
    EXPECT_DOUBLE_EQ(metrics.at("winding_temperature - cooling.coolant_temperature"),
                     metrics.at("winding_temperature") - zero_celsius - 65);
}

TEST_F(WrittenGoals, AResultIsShownInTheUnitsOfItsTerms) {
    const std::pair<std::string, const char*> units[] = {
        {"peak_power / mass", "kW/kg"},
        {"material_cost + 0.1 /kJ * drive_cycle_loss", ""},
        {"material_cost / peak_power", "1/kW"},
        {"peak_torque / line_current", "Nm/(A rms)"},
        {"line_current / (1 rms)", "A"},
        {"stack_length + overall_length", "mm"},
        {"winding_temperature - magnet_temperature", "K"},
        {"max(winding_temperature, magnet_temperature + 20 K)", "degC"},
        {"100 % - cycle_efficiency", "%"},
        {"magnet_mass / mass", ""},
        {"mean_loss * 1 h", "J"},
        {"peak_torque / sqrt(mean_loss)", ""}};
    for (const auto& [text, unit] : units) {
        EXPECT_EQ(unit_of(read({"objectives=minimize " + text}), text), unit) << text;
    }
    EXPECT_EQ(unit_of(read({"constraints=magnet_mass / mass <= 5 %"}), "magnet_mass / mass"), "%");
    EXPECT_EQ(unit_of(read({"constraints=peak_power / mass >= 1 hp/lb"}), "peak_power / mass"), "hp/lb");
}

TEST_F(WrittenGoals, MetricsStandOnEitherSideOfALimit) {
    const Evaluation result =
        evaluate({"constraints=[peak_power / mass >= 2 kW/kg, magnet_mass <= 0.1 * mass, "
                  "magnet_mass <= 3 kg, outer_diameter >= overall_length, "
                  "magnet_temperature <= winding_temperature + 5 K]"});
    const auto limit = [&](const char* name, double value, double bound) {
        return testing::AllOf(testing::Field(&ConstraintResult::name, name),
                              testing::Field(&ConstraintResult::value, testing::DoubleEq(value)),
                              testing::Field(&ConstraintResult::limit, testing::DoubleEq(bound)));
    };
    ASSERT_TRUE(result.feasible()) << result.reason;
    EXPECT_THAT(
        std::vector(result.constraints.begin(), result.constraints.begin() + 5),
        ElementsAre(limit("peak_power / mass", result.metrics.at("peak_power") / 27, 2000),
                    limit("magnet_mass", 2, 2.7), limit("magnet_mass", 2, 3), limit("overall_length", 0.15, 0.22),
                    limit("magnet_temperature", result.metrics.at("magnet_temperature"),
                          result.metrics.at("winding_temperature") + 5)));
}

TEST_F(WrittenGoals, ACheapExpressionRejectsBeforeAnyFieldIsSolved) {
    for (const char* limit : {"magnet_mass / mass <= 5 %", "stack_length <= 0.5 * outer_diameter",
                              "rotor_stress / (1 MPa) <= mass / (1 kg)"}) {
        EXPECT_EQ(evaluate({std::string("constraints=") + limit}).outcome, Outcome::rejected) << limit;
    }
    EXPECT_EQ(rig.characterizations, 0);
}

TEST_F(WrittenGoals, AnExpressionAsksForItsOwnStagesOnly) {
    const Evaluation result = evaluate({"metrics.twice=2 * stall_torque", "objectives=maximize twice / mass"});
    EXPECT_DOUBLE_EQ(result.metrics.at("twice / mass"), 2 * result.metrics.at("stall_torque") / 27);
    EXPECT_TRUE(rig.demagnetizations.empty());
    EXPECT_EQ(rig.characterizations, 1);
}

TEST_F(WrittenGoals, NamedMetricsReadEachOtherInAnyOrder) {
    const Overrides named = {"metrics={rest: 1 - share, share: {value: magnet_mass / mass, unit: '%', help: Mine}}"};
    EXPECT_DOUBLE_EQ(evaluate(named).metrics.at("rest"), 25.0 / 27);
    EXPECT_THAT(read(named).metrics(), testing::Contains(testing::FieldsAre("share", "%", "Mine", false)));
}

TEST_F(WrittenGoals, AnExpressionWithoutAValueFailsOnlyWhereAGoalNeedsIt) {
    const std::string endless = "metrics.endless=mass / (magnet_mass - 2 kg)";
    const Evaluation shown = evaluate({endless});
    EXPECT_TRUE(shown.feasible());
    EXPECT_FALSE(shown.metrics.contains("endless"));
    EXPECT_EQ(evaluate({endless, "objectives=minimize 1 / endless"}).reason, "endless is not a finite number");
}

TEST_F(WrittenGoals, AMetricAtANamedPointMatchesTheClosedForm) {
    rig.machine = test::plain_machine();
    std::string metrics;
    for (const char* name :
         {"torque", "max_torque", "power", "input_power", "loss", "loss_copper_dc", "efficiency", "current", "voltage",
          "terminal_power_factor", "power_factor", "inductance_qq", "winding_temperature", "torque_ripple"}) {
        metrics += fmt::format("{}minimize climb.{}", metrics.empty() ? "" : ", ", name);
    }
    const Evaluation result =
        evaluate({"duty.points=[{name: start, torque: 160 Nm, speed: 10 rad/s, duration: 0 s}, "
                  "{name: climb, torque: 84 Nm, speed: 100 rad/s, continuous: true}]",
                  "objectives=[" + metrics + "]"});
    ASSERT_EQ(result.outcome, Outcome::complete) << result.reason;
    const auto expect = [&](const std::string& name, double value) {
        EXPECT_NEAR(result.metrics.at("climb." + name), value, 1e-3 * value) << name;
    };
    // 200 A make 84 Nm. The winding loses 1200 W at 20 degC, 4.8 W more for each kelvin, and sheds 25 W/K.
    const double rise = (1200 + 4.8 * 40) / (25 - 4.8);
    const double loss = 25 * rise;
    const double voltage_q = loss / 1.5 / 200 + 400 * 0.07;
    const double voltage = std::hypot(400 * 0.05, voltage_q);
    expect("torque", 84);
    expect("max_torque", 0.42 * 250 * std::numbers::sqrt2);
    expect("power", 8400);
    expect("input_power", 8400 + loss);
    expect("loss", loss);
    expect("loss_copper_dc", loss);
    expect("efficiency", 8400 / (8400 + loss));
    expect("current", 200);
    expect("voltage", std::numbers::sqrt3 * voltage);
    expect("terminal_power_factor", voltage_q / voltage);
    expect("power_factor", 0.07 / std::hypot(0.07, 0.05));
    expect("inductance_qq", 0.25e-3);
    expect("winding_temperature", test::LinearRig::coolant + rise);
    expect("torque_ripple", 5.0 / 84);
}

TEST_F(WrittenGoals, AVariableHidesAMetricOfAPoint) {
    const Overrides hiding = {"variables.saliency={min: 1, max: 3}", "objectives=minimize saliency * mass"};
    EXPECT_DOUBLE_EQ(evaluate(hiding).metrics.at("saliency * mass"), 54);
    EXPECT_EQ(std::ranges::count(read(hiding).metrics(), "saliency", &MetricSpec::name), 0);
    EXPECT_THAT(refusal({hiding[0], "drive.dc_voltage=saliency * 200 V", "objectives=minimize saliency"}),
                HasSubstr("is the name of a variable too"));
}

TEST_F(WrittenGoals, ALimitMayReadAnother) {
    const Problem problem = read({"constraints=[magnet_mass <= 0.1 * mass.max, mass <= 40 kg]"});
    EXPECT_DOUBLE_EQ(problem.candidate(problem.start()).limits.at(0).value, 4);
}

TEST_F(WrittenGoals, AReferencePointNamesAnExpression) {
    const Problem problem = read({"objectives=[minimize machine.stack_length, minimize 0.5 * mass]",
                                  "optimizer.reference_point={machine.stack_length: 20 cm, 0.5 * mass: 30 kg}"});
    EXPECT_THAT(problem.settings().reference_point, ElementsAre(0.2, 30));
}

TEST_F(WrittenGoals, ProblemsThatDefineOneNameDifferentlyDisagree) {
    const auto priced = [](const std::string& price) {
        return read({"variables.price=" + price, "metrics.bill=price * cycle_loss"});
    };
    EXPECT_THAT(disagreements_between(priced("1 /kJ"), priced("1 /kJ")), testing::IsEmpty());
    EXPECT_THAT(disagreements_between(priced("1 /kJ"), read({})), testing::IsEmpty());
    EXPECT_THAT(disagreements_between(priced("1 /kJ"), priced("2 /kJ")),
                ElementsAre(testing::FieldsAre("metrics.bill", testing::_, testing::_, true)));
}

TEST_F(WrittenGoals, NamesEachMistake) {
    const std::pair<Overrides, const char*> mistakes[] = {
        {{"objectives=minimize material_cost + cycle_loss"}, "joins a pure number and a torque or energy"},
        {{"objectives=minimize peak_power / mas"}, "Did you mean mass?"},
        {{"objectives=minimize machine.stack_lenght"}, "Did you mean machine.stack_length?"},
        {{"objectives=minimize cycle loss"}, "Did you mean cycle_loss?"},
        {{"objectives=minimize"}, "nothing follows"},
        {{"objectives=minimize 5 kg"}, "the same in every design"},
        {{"objectives=minimize machine.steel"}, "is no number"},
        {{"objectives=minimize drive.switching_frequency"}, "which has no value"},
        {{"objectives=minimize 2 * winding_temperature"}, "is scaled"},
        {{"objectives=minimize mass ^ split_ratio"}, "an exponent varies"},
        {{"objectives=minimize rated_loss / mass"}, "needs duty.rated"},
        {{"objectives=[minimize mass/volume, maximize mass / volume]"}, "an objective twice"},
        {{"objectives=maximize efficiency at hill_start"}, "write hill_start.efficiency"},
        {{"objectives=maximize efficiency"}, "write hill_start.efficiency"},
        {{"objectives=maximize hillstart.efficiency"}, "Did you mean hill_start?"},
        {{"objectives=maximize hill_start.eficiency"}, "Did you mean hill_start.efficiency?"},
        {{"objectives=minimize hill_start.field_current"}, "needs a machine with a field winding"},
        {{"objectives=minimize worst_mass / volume"}, "use worst_NAME"},
        {{"objectives=minimize worst_hill_start.loss"}, "needs a section `tolerances`"},
        {{"constraints=worst_mass <= 20 * magnet_mass"}, "limit worst_NAME"},
        {{"constraints=peak_power / mass >= 2 kW"}, "Use a unit such as kW/kg"},
        {{"constraints=peak_power / mass >= 2"}, "has no unit"},
        {{"constraints=mass <= volume"}, "is a mass, but \"volume\" is a volume"},
        {{"constraints=mass <= 20 * magnet_mas"}, "Did you mean magnet_mass?"},
        {{"constraints=2 * line_current <= 500 A"}, "rms or a peak"},
        {{"constraints=2 * torque_ripple <= 5"}, "Write 5 %."},
        {{"constraints=winding_temperature - magnet_temperature <= 40 degC"}, "difference of temperature"},
        {{"metrics={a: b + mass, b: 2 * a}"}, "cyclic: a -> b -> a"},
        {{"metrics.mass=2 * volume"}, "clashes with a metric"},
        {{"metrics.torque_harmonic_6=mass"}, "clashes with a metric"},
        {{"metrics.split_ratio=mass"}, "clashes with variables.split_ratio"},
        {{"metrics.poles=mass"}, "clashes with machine.poles"},
        {{"metrics.worst_case=mass"}, "clashes with the names worst_METRIC"},
        {{"metrics.mass_kg=mass / (1 kg)"}, "in JSON, both are mass_kg"},
        {{"metrics.my metric=mass"}, "is no name"},
        {{"metrics.a={unit: kg}"}, "has no value"},
        {{"metrics.a={value: mass, units: kg}"}, "Did you mean unit?"},
        {{"metrics.a={value: mass, unit: mm}"}, "is a mass, which cannot be shown in mm"},
        {{"metrics.a={value: mass, unit: bags}"}, "unknown unit"},
        {{"metrics.a={value: winding_temperature - magnet_temperature, unit: degC}"}, "Use a unit such as K"},
        {{"metrics=[mass]"}, "must hold keys"},
        {{"metrics.a=material_cost / mass", "objectives=minimize a", "prices.copper=null"}, "copper has no price"}};
    for (const auto& [overrides, message] : mistakes) {
        EXPECT_THAT(refusal(overrides), HasSubstr(message)) << overrides.front();
    }
}

TEST_F(WrittenGoals, AConstraintIsOverriddenByItsMetricOrItsIndex) {
    const auto after = [](const std::string& change) {
        return constraints_of(source_from_overrides(
            {"constraints=[1 kg <= mass <= 9 kg, climb.loss <= 2 W, most >= volume]", "constraints." + change}));
    };
    const char* range = "1 kg <= mass <= 9 kg";
    const char* loss = "climb.loss <= 2 W";
    const char* volume = "most >= volume";
    EXPECT_THAT(after("climb.loss=3 W"), ElementsAre(range, "climb.loss <= 3 W", volume));
    EXPECT_THAT(after("1=3 W"), ElementsAre(range, "climb.loss <= 3 W", volume));
    EXPECT_THAT(after("1=a > b"), ElementsAre(range, "a > b", volume));
    EXPECT_THAT(after("volume=2 L"), ElementsAre(range, loss, "2 L >= volume"));
    EXPECT_THAT(after("mass.min=2 kg"), ElementsAre("2 kg <= mass <= 9 kg", loss, volume));
    EXPECT_THAT(after("mass=<= 5 kg"), ElementsAre("1 kg <= mass <= 5 kg", loss, volume));
    EXPECT_THAT(after("mass=mass <= 5 kg"), ElementsAre("mass <= 5 kg", loss, volume));
    EXPECT_THAT(after("mass.min=null"), ElementsAre("mass <= 9 kg", loss, volume));
    EXPECT_THAT(after("mass.max=null"), ElementsAre("1 kg <= mass", loss, volume));
    EXPECT_THAT(after("mass=null"), ElementsAre(loss, volume));
    EXPECT_THAT(after("line_emf.max=1 kV"), ElementsAre(range, loss, volume, "line_emf <= 1 kV"));
    const std::pair<std::string, const char*> mistakes[] = {
        {"mass=5 kg", "Name constraints.mass.min or constraints.mass.max"},
        {"mas=5 kg", "Did you mean mass?"},
        {"3=a > b", "no item"},
        {"climb.loss.min=null", "no such side"},
        {"mass.min=<= 5 kg", "the other side"},
        {"mass=volume <= 5 L", "is no limit on mass"}};
    for (const auto& mistake : mistakes) {
        EXPECT_THAT(test::message_of<InputError>([&] { after(mistake.first); }), HasSubstr(mistake.second));
    }
    EXPECT_THAT(refusal({"constraints=[mass <= 9 kg, mass <= 20 * magnet_mass]", "constraints.mass=null"}),
                HasSubstr("mass <= 9 kg (index 0); mass <= 20 * magnet_mass (index 1)"));
}

TEST_F(WrittenGoals, AMapOfConstraintsChangesThoseThatAreIncluded) {
    const test::ScratchFolder folder;
    const auto base = folder.write("base.yaml", "constraints: [mass <= 9 kg, volume <= 2 L, line_emf <= 1 kV]\n");
    const auto hot = folder.write("hot.yaml", "constraints: {mass: 5 kg, volume: null, climb.loss: <= 2 W}\n");
    const auto changed = ElementsAre("mass <= 5 kg", "line_emf <= 1 kV", "climb.loss <= 2 W");
    EXPECT_THAT(constraints_of(source_from_file(folder.write("both.yaml", "include: [base.yaml, hot.yaml]"))), changed);
    EXPECT_THAT(constraints_of(source_from_file(base, {"include=" + hot.string()})), changed);
    EXPECT_THAT(test::message_of<InputError>([&] { source_from_file(hot); }), HasSubstr("hot.yaml:1:"));
}

/// Metrics, each with its dimension written in other units.
const std::vector<std::pair<std::string, std::string>> measured_in = {{"mass", "lb"},
                                                                      {"peak_power", "hp"},
                                                                      {"volume", "in3"},
                                                                      {"line_current", "mA peak"},
                                                                      {"peak_torque", "lbf ft"},
                                                                      {"stack_length", "in"},
                                                                      {"rotor_stress", "psi"},
                                                                      {"material_cost", "%"}};

struct DrawnProduct {
    std::string text = "1";
    std::string unit_value = "1";
    Dimension dimension;
};

DrawnProduct drawn_product() {
    DrawnProduct product;
    for (int factors = *rc::gen::inRange(1, 4); factors > 0; --factors) {
        const auto [name, unit] = *rc::gen::elementOf(measured_in);
        const bool divides = *rc::gen::arbitrary<bool>();
        product.text += (divides ? " / " : " * ") + name;
        product.unit_value += fmt::format(" {} (1 {})", divides ? '/' : '*', unit);
        product.dimension = product.dimension * find_unit(unit).value_or(Unit{}).dimension.pow(divides ? -1 : 1);
    }
    return product;
}

TEST(GoalDimensions, ALimitIsReadExactlyIfItsSidesAreAlikeAndIsShownInAUnitOfThatKind) {
    EXPECT_TRUE(rc::check([] {
        const DrawnProduct left = drawn_product();
        const DrawnProduct right = *rc::gen::arbitrary<bool>() ? left : drawn_product();
        const bool against_metrics = *rc::gen::arbitrary<bool>();
        const ProblemSource source = source_from_overrides(
            {"constraints=" + left.text + " <= 2 * " + (against_metrics ? right.text : right.unit_value)});
        std::vector<Definition> keys = {{"machine", {.name = "stack_length", .unit = "mm", .default_value = "1 m"}}};
        const auto read = [&] {
            GoalReader reader(source.root, Topology(), {}, keys);
            return reader.finish(ValueGraph(keys, {}), {}, false);
        };
        if (left.dimension != right.dimension) {
            RC_ASSERT_THROWS_AS(read(), InputError);
            return;
        }
        const Goals goals = read();
        RC_ASSERT(suits(goals.added_metrics->formulas.at(0).spec.unit, {0, left.dimension}));
    }));
}

}  // namespace
}  // namespace fluxfront
