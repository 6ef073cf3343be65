#include "core/materials/library.hpp"
#include "optimizers/store/database.hpp"
#include "optimizers/store/run_reader.hpp"
#include "problems/problem_file/problem.hpp"
#include "tests/app/program.hpp"
#include "tests/support/shared_data.hpp"

namespace fluxfront::test {
namespace {

/// format-1.sql is `sqlite3 run.sqlite ".dump --newlines"` of a run of version 0.1.0, after the two pragmas that a dump
/// leaves out. Users hold such runs: never make it anew. A new format gets a file of its own.
class ReleasedRun : public Program {
protected:
    void restore(const std::string& change = "") const {
        std::filesystem::remove(file);
        Database(file, Database::Access::create).run_script(text_of(source_file("tests/app/format-1.sql")) + change);
    }

    Json metrics_of(int id) const { return json({"evaluate", file, "--design", std::to_string(id)}).at("metrics"); }

    std::filesystem::path file = folder.path() / "run.sqlite";
};

TEST_F(ReleasedRun, OpensWhole) {
    restore();
    const RunReader stored(file);
    EXPECT_EQ(stored.problem_name(), "pump");
    EXPECT_EQ(stored.settings().population, 4);
    EXPECT_EQ(stored.stop_reason(), StopReason::completed);
    EXPECT_EQ(stored.progress().evaluations, 4);
    ASSERT_EQ(stored.designs().size(), 4);
    ASSERT_FALSE(stored.front().empty());

    const Problem problem(source_from_documents(stored.documents()));
    EXPECT_EQ(stored.objectives().size(), problem.objectives().size());
    for (const EvaluatedDesign& design : stored.designs()) {
        EXPECT_EQ(problem.adopt(stored.variables(), design.values), design.values);
        EXPECT_FALSE(design.evaluation.constraints.empty());
    }
    // Models may be refined, but the design must still be the same machine on the same duty.
    for (const EvaluatedDesign& design : stored.front()) {
        const Json again = metrics_of(design.id);
        const auto& then = design.evaluation.metrics;
        EXPECT_NEAR(again.at("magnet_mass_kg").get<double>() / then.at("magnet_mass"), 1, 0.01);
        EXPECT_NEAR(again.at("material_cost").get<double>() / then.at("material_cost"), 1, 0.05);
        EXPECT_NEAR(again.at("cycle_loss_J").get<double>() / then.at("cycle_loss"), 1, 0.2);
    }
}

TEST_F(ReleasedRun, ShowsItsStatusAndIsExtendedAlthoughItHasNoCheckpoint) {
    restore();
    EXPECT_EQ(json({"status", file}).at("state"), "finished");
    const std::vector<EvaluatedDesign> before = RunReader(file).designs();
    const Json extended = json({"optimize", file, "--resume", "--set", "optimizer.generations=1"});
    EXPECT_EQ(extended.at("earlier_evaluations"), 4);
    EXPECT_EQ(extended.at("evaluations"), 12) << "those, the same for today's models, and one generation";
    for (const EvaluatedDesign& design : before) {
        EXPECT_EQ(RunReader(file).design(design.id).evaluation.metrics, design.evaluation.metrics);
    }
}

TEST_F(ReleasedRun, IsEvaluatedWithTheGradesThatItHolds) {
    restore();
    const int id = RunReader(file).front().at(0).id;
    const double copper_mass = metrics_of(id).at("conductor_mass_kg");
    restore("UPDATE documents SET text = replace(text, 'density: 8890', 'density: 4445');");
    EXPECT_NEAR(metrics_of(id).at("conductor_mass_kg"), copper_mass / 2, 1e-9);

    restore("UPDATE documents SET text = replace(text, 'density: 8890', 'density: heavy');");
    EXPECT_THAT(json({"evaluate", file, "--design", std::to_string(id)}, 2).value("error", ""),
                testing::HasSubstr("damaged"));
}

TEST_F(Program, ARunKeepsGradesExactlyHoweverTheyAreNamed) {
    const auto machine_of = [](const Problem& problem) { return problem.candidate(problem.start()).design.machine; };
    const Problem first(source_from_file(folder.path() / "motor.yaml", {"machine.rotor_steel={base: M330-35A}"}));
    Documents documents = first.documents();
    const Parameters same = machine_of(Problem(source_from_documents(documents)));
    const Steel& steel = *same.material<Steel>("steel");
    EXPECT_NE(&steel, find_steel("M270-35A").get());
    EXPECT_EQ(steel.curve->flux_density(1234), find_steel("M270-35A")->curve->flux_density(1234));
    EXPECT_EQ(steel.loss.specific_loss(400, 1.3), find_steel("M270-35A")->loss.specific_loss(400, 1.3));
    EXPECT_EQ(Problem(source_from_documents(documents)).documents(), documents);

    std::string& materials = documents.at(materials_document);
    materials = replaced(materials, "specific_heat: ", "specific_heat: -");
    const Parameters altered = machine_of(Problem(source_from_documents(documents)));
    for (const char* key : {"steel", "rotor_steel", "magnet.material", "winding.conductor"}) {
        EXPECT_EQ(held_material(altered.values().at(key))->specific_heat,
                  -held_material(same.values().at(key))->specific_heat)
            << key;
    }
}

TEST_F(Program, AGuessedEncodingNeverGarblesANameSilently) {
    const auto check = [&](const std::string& name_line) {
        folder.write("saved.yaml", sample_problem_with("name: sample", name_line));
        return json({"check", "saved.yaml"});
    };
    EXPECT_THAT(check("name: \xD2\xFF\xE3").at("warnings").dump(), testing::HasSubstr("Save it as UTF-8"));
    EXPECT_EQ(check("name: Lüfter\n# at 20 \xB0"
                    "C")
                  .at("name"),
              "Lüfter");
    EXPECT_EQ(check("name: fan\n# at 20 \xB0"
                    "C")
                  .at("warnings"),
              Json::array());
    EXPECT_EQ(check("name: Lüfter").at("warnings"), Json::array());
}

}  // namespace
}  // namespace fluxfront::test
