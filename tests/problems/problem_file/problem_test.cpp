#include "problems/problem_file/problem.hpp"

#include <gmock/gmock.h>

#include "problems/duty/cycle.hpp"
#include "problems/evaluation/metrics.hpp"
#include "problems/evaluation/point_metrics.hpp"
#include "tests/support/input_errors.hpp"
#include "tests/support/sample_problem.hpp"
#include "tests/support/scratch_folder.hpp"

namespace fluxfront {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class ProblemFile : public testing::Test {
protected:
    Problem read(const std::vector<std::string>& overrides, const std::string& text = test::sample_problem) const {
        return Problem(source_from_file(folder.write("motor.yaml", text), overrides));
    }

    static Design start_of(const Problem& problem) { return problem.candidate(problem.start()).design; }

    static Variable variable_of(const Problem& problem, const std::string& name) {
        return problem.variables().at(std::ranges::find(problem.variables(), name, &Variable::name) -
                                      problem.variables().begin());
    }

    test::ScratchFolder folder;
};

TEST_F(ProblemFile, MakesADesignOfAVector) {
    const Problem problem = read({});
    EXPECT_THAT(problem.start(), testing::Pointwise(testing::DoubleEq(), {0.12, 4.0, 0.0, 0.65}));
    EXPECT_EQ(variable_of(problem, "machine.winding.turns_per_coil").kind, VariableKind::integer);
    EXPECT_THAT(variable_of(problem, "machine.magnet.material").choices, ElementsAre("N42SH", "N42UH"));
    EXPECT_THAT(problem.warnings(), testing::IsEmpty());

    const auto [design, limits, defects] = problem.candidate(std::vector{0.15, 5.0, 1.0, 0.625});
    EXPECT_DOUBLE_EQ(design.machine.real("bore_diameter"), 0.1375);
    EXPECT_EQ(design.machine.integer("winding.turns_per_coil"), 5);
    EXPECT_EQ(design.machine.material<Magnet>("magnet.material")->name, "N42UH");
    EXPECT_DOUBLE_EQ(design.drive.real("max_current"), 250 * std::numbers::sqrt2);
    EXPECT_DOUBLE_EQ(design.points.at(0).real("speed"), 1000 * rpm);
    EXPECT_EQ(design.prices.at("n42uh"), 85);
    EXPECT_DOUBLE_EQ(limits.at(0).value, 433.15);
}

TEST_F(ProblemFile, RangesStartOnTheirSteps) {
    const Problem problem = read({"machine.stack_length={min: 100 mm, max: 145 mm, step: 1 cm}",
                                  "duty.vehicle.gear_ratio={min: 5, max: 8, integer: true}",
                                  "cooling.coolant_temperature={min: 40 degC, max: 60 degC, step: 5 degC}",
                                  "drive.dc_voltage={min: 300 V, max: 303 V, integer: true}",
                                  "machine.poles={choices: [4, 8], start: 8}", "machine.slots=6 * poles"});
    const Design design = start_of(problem);
    EXPECT_DOUBLE_EQ(design.machine.real("stack_length"), 0.12);
    EXPECT_EQ(variable_of(problem, "duty.vehicle.gear_ratio").kind, VariableKind::integer);
    EXPECT_NEAR(variable_of(problem, "cooling.coolant_temperature").step, 5, 1e-9);
    EXPECT_EQ(design.duty.real("vehicle.gear_ratio"), 6);
    EXPECT_EQ(design.drive.real("dc_voltage"), 301);
    EXPECT_EQ(design.machine.integer("slots"), 48);
}

TEST_F(ProblemFile, LimitsReadEitherWayAndFollowTheDesign) {
    const Problem problem = read({"constraints=[20 kg < mass <= 60 kg, line_emf <= 1.5 * drive.dc_voltage]"});
    const std::vector<Limit> limits = problem.candidate(problem.start()).limits;
    EXPECT_THAT(limits, ElementsAre(testing::FieldsAre("mass", false, 20, ""), testing::FieldsAre("mass", true, 60, ""),
                                    testing::FieldsAre("line_emf", true, 600, "")));
}

TEST_F(ProblemFile, OverridesReachListsAndRemoveKeys) {
    const Problem problem = read({"duty.points.hill_start.torque=99 Nm", "duty.points[0].duration=1 min",
                                  "machine.stack_length.start=null", "optimizer.seed=2000000000"});
    EXPECT_EQ(start_of(problem).points[0].real("torque"), 99);
    EXPECT_EQ(start_of(problem).points[0].real("duration"), 60);
    EXPECT_DOUBLE_EQ(start_of(problem).machine.real("stack_length"), 0.135);
    EXPECT_EQ(problem.settings().seed, 2000000000);
}

TEST_F(ProblemFile, IncludesMergeMapsAndReplaceLists) {
    folder.write("parts/trip.csv", "time [s],speed [m/s]\n0,0\n10,10\n");
    folder.write("parts/base.yaml", test::sample_problem_with("cycle: nedc", "cycle: trip.csv"));
    const Problem problem = read({},
                                 "include: parts/base.yaml\nprices: {copper: 11 /kg}\n"
                                 "machine.stack_length: {choices: [130 mm]}\nobjectives: [maximise peak_torque]\n");
    const Design design = start_of(problem);
    EXPECT_EQ(design.cycle->distance(), 50);
    EXPECT_EQ(design.prices.at("copper"), 11);
    EXPECT_EQ(design.prices.at("steel"), 2);
    EXPECT_DOUBLE_EQ(design.machine.real("stack_length"), 0.13);
    EXPECT_THAT(problem.objectives(), ElementsAre(testing::FieldsAre("peak_torque", true)));
    EXPECT_THAT(test::message_of<InputError>([&] { read({}, "include: [./motor.yaml]"); }),
                HasSubstr("includes itself"));
}

TEST_F(ProblemFile, IsMadeAgainFromItsDocumentsAlone) {
    const auto trip = folder.write("trip.csv", "t;a;b\n0;0;0\n7,5;1;33,3\n");
    const auto curve = folder.write("bh.csv", "H [A/m],B [T]\n50,0.5\n120,1\n1500,1.5\n10000,1.8\n");
    const Problem problem =
        read({"duty.cycle=" + trip.string(), "duty.cycle_column=b", "duty.cycle_speed_unit=km/h",
              "duty.cycle_time_unit=s", "name='#1: \"null\"'"},
             test::sample_problem_with("M270-35A", "{choices: [{bh: bh.csv, name: Own}, M330-35A]}"));
    std::filesystem::remove(trip);
    std::filesystem::remove(curve);

    Documents documents = problem.documents();
    const Problem again(source_from_documents(documents));
    EXPECT_EQ(again.documents(), documents);
    EXPECT_EQ(again.name(), "#1: \"null\"");
    EXPECT_EQ(start_of(again).cycle->speed, start_of(problem).cycle->speed);
    const auto flux = [](const Problem& p) {
        return start_of(p).machine.material<Steel>("steel")->curve->flux_density(900);
    };
    EXPECT_EQ(flux(again), flux(problem));

    documents[defaults_document] = "duty.overspeed: 1.5";
    EXPECT_EQ(start_of(Problem(source_from_documents(documents))).duty.real("overspeed"), 1.5);
}

TEST_F(ProblemFile, AdoptsAVectorByName) {
    const Problem changed = read({"machine.stack_length=90 mm", "machine.magnet.material={choices: [N42UH, N42SH]}"});
    EXPECT_THAT(changed.adopt(read({}).variables(), std::vector{0.15, 5.0, 1.0, 0.625}), ElementsAre(5, 0, 0.625));
}

TEST_F(ProblemFile, AValueOutOfRangeIsGraded) {
    const Problem problem = read({"duty.vehicle.gear_efficiency=1.5 * split_ratio"});
    const Evaluation near = problem.evaluate(std::vector{0.12, 4.0, 0.0, 0.67});
    const Evaluation far = problem.evaluate(std::vector{0.12, 4.0, 0.0, 0.68});
    EXPECT_EQ(near.outcome, Outcome::unbuildable);
    EXPECT_THAT(near.reason, HasSubstr("gear_efficiency is outside the valid range"));
    EXPECT_EQ(near.reason, far.reason);
    EXPECT_LT(near.violation(), far.violation());
}

TEST_F(ProblemFile, ADefectThatAVariableCanCureIsNoError) {
    const Problem problem = read({"machine.slots={choices: [8, 48]}"});
    EXPECT_EQ(problem.evaluate(problem.start()).outcome, Outcome::unbuildable);
}

TEST_F(ProblemFile, WarnsOfGradesOfOnePrice) {
    EXPECT_THAT(read({"prices.N42UH=null"}).warnings(), ElementsAre(HasSubstr("N42SH and N42UH have one price")));
}

TEST_F(ProblemFile, NamesEachMistake) {
    const std::pair<const char*, const char*> mistakes[] = {
        {"machine.fill_factor=0.4", "Did you mean winding.fill_factor?"},
        {"machine.magnet=N42UH", "is a group of keys"},
        {"machine.type=induction", "Use one of: "},
        {"machine.slots=null", "machine.slots: is missing"},
        {"machine.slots=70 * split_ratio", "is a count, but follows split_ratio"},
        {"machine.stack_length=[60 mm, 90 mm]", "To vary it"},
        {"machine.stack_length={min: 60 mm}", "has no max"},
        {"machine.stack_length.start=50 mm", "The nearest is 110 mm"},
        {"machine.stack_length.min=-5 mm", "outside the valid range"},
        {"machine.stack_length.step=0 mm", "must be positive"},
        {"machine.magnet.material={choices: []}", "no choices"},
        {"machine.magnet.material={choices: [N42UH, n42uh]}", "twice"},
        {"machine.magnet.material={min: a, max: b}", "has no range"},
        {"machine.steel={bh: absent.csv}", "there is no file absent.csv"},
        {"machine.winding={turns_per_coil: 4, fill_factor: 0,45}", "a comma cuts"},
        {"variables.poles={min: 4, max: 8}", "clashes"},
        {"drive.max_current=250 A", "rms or a peak"},
        {"cooling.air_speed=5 m/s", "applies only where type is forced_air"},
        {"prices.coper=9 /kg", "Did you mean copper?"},
        {"prices.copper=null", "copper has no price"},
        {"prices=null", "needs a `prices` section"},
        {"duty.cycle=wltc", "neither a built-in cycle nor a file"},
        {"duty.cycle_column=v", "only to a cycle file"},
        {"duty.cycle=", "is not KEY=VALUE"},
        {"duty.vehicle.mass=null", "duty.vehicle.mass: is missing"},
        {"duty.points.hill_start.duration=null", "motor.yaml:22:"},
        {"duty.points.hillstart.torque=1 Nm", "Did you mean hill_start?"},
        {"duty.max_sped=null", "no such key"},
        {"objectives=[cycle_loss]", "does not start with minimize"},
        {"constraints=[torque_ripple <= 5]", "Write 5 %."},
        {"constraints=[mass = 5 kg]", "not a comparison"},
        {"constraints=[mass <= 5 kg, mass <= 6 kg]", "Keep the tighter one"},
        {"constraints=[mass <= 5 mm]", "must be a mass"},
        {"optimizer.population={min: 4, max: 8}", "cannot be a variable"}};
    for (const auto& mistake : mistakes) {
        EXPECT_THAT(test::message_of<InputError>([&] { read({mistake.first}); }), HasSubstr(mistake.second));
    }
}

TEST_F(ProblemFile, RefusesWhatIsNoProblemAtAll) {
    const std::pair<std::string, const char*> files[] = {
        {"", "machine: is missing"},
        {",", "stray comma"},
        {"time,speed\n0,0\n", "must hold keys"},
        {"machine: {type: ipm\n", "not valid YAML"},
        {"machine:\n\ttype: ipm\n", "motor.yaml:2: the line is indented"},
        {"a: &a [*a]\n", "alias that repeats itself"},
        {"name: a\n---\nname: b\n", "motor.yaml:3:1: more follows"},
        {std::string("PK\3\4\0\0", 6), "damaged archive"},
        {std::string("ELF\1\0\0", 6), "not a text file"}};
    for (const auto& file : files) {
        EXPECT_THAT(test::message_of<InputError>([&] { read({}, file.first); }), HasSubstr(file.second));
    }
}

/// A declaration with a wrong unit would otherwise show only when someone used its key.
TEST(Declarations, HaveKnownUnitsAndHelp) {
    std::vector<MetricSpec> declared = common_metrics();
    std::ranges::move(named_point_families(), std::back_inserter(declared));
    for (const Topology* topology : topologies()) {
        declared.insert(declared.end(), topology->metrics.begin(), topology->metrics.end());
        for (const ParameterSpec& spec : topology->parameters) {
            declared.push_back({spec.name, spec.unit, spec.help});
        }
    }
    for (const MetricSpec& spec : declared) {
        EXPECT_TRUE(find_unit(spec.unit) && !spec.help.empty()) << spec.name;
    }
}

}  // namespace
}  // namespace fluxfront
