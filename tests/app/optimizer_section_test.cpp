#include "optimizers/store/run_reader.hpp"
#include "tests/app/long_run.hpp"
#include "tests/support/tables.hpp"

namespace fluxfront::test {
namespace {

using testing::HasSubstr;

TEST_F(LongRun, ARecheckedFrontNamesItsFidelityAndEvaluatesAtIt) {
    const Json summary = json(search_into("run", {"--set", "optimizer.recheck.fidelity=fine"}));
    EXPECT_EQ(summary.at("fidelity"), "fine");
    EXPECT_NEAR(summary.at("recheck").at("tightened").at(0).at("gap"), 0.05, 1e-9);
    const std::vector<std::string> lines = split(trimmed(text_of("run/front.csv")), '\n');
    EXPECT_TRUE(lines.at(0).ends_with(",fidelity"));
    EXPECT_THAT(std::span(lines).subspan(1), testing::Each(testing::EndsWith(",fine")));

    const Json design = json({"evaluate", "run", "--design", summary.at("front").at(3).at("id").dump()});
    EXPECT_EQ(design.at("feasible"), true);
    const Table table = read_table(folder.path() / "run/front.csv");
    const auto reach = std::ranges::find(table.columns, "reach", &TableColumn::name);
    EXPECT_NEAR(design.at("metrics").at("reach"), reach->values.at(3).value_or(0), 1e-9);
}

TEST_F(LongRun, StartsFromKnownDesignsAndAnEarlierRun) {
    const Json earlier = json(search_into("earlier"));
    const std::vector<std::string> first_population = {
        "--set", "optimizer.generations=0",
        "--set", "machine.parameters.x.max=0.9",
        "--set", "optimizer.start_from=[earlier, {parameters.x: 0.25, machine.parameters.y: 75 %}]"};
    json(search_into("later", first_population));
    const std::vector<EvaluatedDesign> designs = RunReader(folder.path() / "later").designs();
    EXPECT_EQ(designs.size(), 24);
    EXPECT_EQ(std::ranges::count(designs, DesignVector{0.25, 0.75, 8}, &EvaluatedDesign::values), 1);
    int inherited = 0;
    for (EvaluatedDesign& old : RunReader(folder.path() / "earlier").front()) {
        old.values[0] = std::min(old.values[0], 0.9);
        inherited += static_cast<int>(std::ranges::count(designs, old.values, &EvaluatedDesign::values));
    }
    EXPECT_EQ(inherited, 22);

    std::filesystem::remove_all(folder.path() / "earlier");
    EXPECT_EQ(json({"optimize", "later", "--resume", "--set", "optimizer.generations=1"}).at("generation"), 1);
    EXPECT_THAT(error_of(search_into("third", first_population)), HasSubstr("there is no run at earlier"));
    EXPECT_FALSE(std::filesystem::exists(folder.path() / "third"));
}

TEST_F(LongRun, EachLimitEndsASearchByItself) {
    const auto search = [&](const std::string& section) {
        return json(search_into("run", {"--overwrite", "--set", "optimizer=" + section}));
    };
    EXPECT_EQ(search("{population: 4}").at("generation"), 20);
    EXPECT_EQ(search("{population: 4, evaluations: 333}").at("evaluations"), 333);
    EXPECT_EQ(search("{stall: {generations: 3, tolerance: 1 %}}").at("stop_reason"), "stalled");
    EXPECT_EQ(search("{algorithm: grid, grid_levels: 11, population: 4}").at("evaluations"), 11 * 11 * 9);
    EXPECT_EQ(search("{time_limit: 0.2 s}").at("stop_reason"), "time_limit");
    designs_asked();
    json({"optimize", "run", "--resume"});
    EXPECT_EQ(designs_asked(), 0) << "the key limits the whole run";
}

TEST_F(LongRun, RunsMergeIntoOneFrontThatCanBeSearchedOn) {
    const std::string reference = "optimizer.reference_point={f: 1.5, g: 1.5}";
    const Json one = json(search_into("one", {"--set", reference}));
    const Json two = json(search_into("two", {"--set", reference, "--seed", "2"}));
    const Json joint = json({"merge", "one", "two", "one", "--out", "joint"});
    EXPECT_EQ(joint.at("reference_point"), (Json{{"f", 1.5}, {"g", 1.5}}));
    EXPECT_GT(joint.at("hypervolume"), std::max(one.at("hypervolume"), two.at("hypervolume")));
    EXPECT_LT(joint.at("evaluations"), one.at("evaluations").get<int>() + two.at("evaluations").get<int>());
    for (const Json& run_front : {one.at("front"), two.at("front")}) {
        for (const Json& design : run_front) {
            EXPECT_TRUE(std::ranges::any_of(joint.at("front"), [&](const Json& kept) {
                return kept.at("f") <= design.at("f") && kept.at("g") <= design.at("g");
            }));
        }
    }
    const Json& last = joint.at("front").back();
    EXPECT_EQ(json({"evaluate", "joint", "--design", last.at("id").dump()}).at("metrics").at("f"), last.at("f"));
    EXPECT_GT(json({"optimize", "joint", "--resume", "--set", "optimizer.generations=30"}).at("hypervolume"),
              joint.at("hypervolume"));

    json(search_into("other", {"--set", "constraints=[reach >= 0.9]"}));
    EXPECT_THAT(error_of({"merge", "one", "other", "--out", "mixed"}), HasSubstr("reach >= 0.9"));
    json(search_into("checked", {"--set", "optimizer.recheck.fidelity=fine"}));
    EXPECT_THAT(error_of({"merge", "one", "checked", "--out", "mixed"}), HasSubstr("re-checked at fine"));
    EXPECT_THAT(error_of({"merge", "one", "two", "--out", "two", "--overwrite"}), HasSubstr("one of the runs"));
    json(search_into("checked too", {"--set", "optimizer.recheck.fidelity=fine", "--seed", "2"}));
    EXPECT_EQ(json({"merge", "checked", "checked too", "--out", "mixed"}).at("fidelity"), "fine");
}

TEST_F(LongRun, ASurrogateSearchEndsByItselfAndSaysWhatItStillGained) {
    const Json summary =
        json(search_into("run", {"--set", "optimizer={algorithm: surrogate, batch: 16, convergence: 2 %}"}));
    EXPECT_EQ(summary.at("stop_reason"), "converged");
    EXPECT_LE(summary.at("recent_gain_pct"), 2);
    EXPECT_EQ(json({"status", "run"}).at("recent_gain_pct"), summary.at("recent_gain_pct"));
    EXPECT_THAT(text_of("run/run.log"), HasSubstr("recent gain"));
    EXPECT_THAT(text_of("run/report.html"), testing::ContainsRegex("\"recentGain\":[0-9]"));
    EXPECT_THAT(error_of({"optimize", "run", "--resume", "--set", "optimizer.batch=8"}),
                HasSubstr("optimizer.batch was 16, and is 8"));
}

TEST_F(LongRun, MistakesInTheSectionAreNamedAtTheirLine) {
    const std::string problem = text_of("cheap.yaml");
    for (const auto& [section, message] : std::vector<std::pair<std::string, std::string>>{
             {"algorithm: [de, simplex]", "simplex"},
             {"algorithm: []", "names none"},
             {"algorithm: [de, pso], islands: 1", "an island of its own"},
             {"algorithm: [surrogate, de]", "Name it alone"},
             {"batch: 16", "only for algorithm: surrogate"},
             {"algorithm: surrogate, batch: 0", "optimizer.batch"},
             {"algorithm: surrogate, screening: false", "does nothing"},
             {"convergence: 200 %", "optimizer.convergence"},
             {"migration: {topology: rnig}", "ring"},
             {"migration: {rate: 20}", "migration.rate"},
             {"time_limit: 8", "time_limit"},
             {"stall: {tolerance: 1 %}", "stall.generations"},
             {"recheck: fine", "fidelity"},
             {"recheck: {rounds: 3}", "recheck.fidelity"},
             {"recheck: {fidelity: finest}", "fine"},
             {"recheck: {fidelity: fast}", "no finer"},
             {"start_from: {parameters.z: 1}", "is not a variable"},
             {"start_from: {parameters.x: 2}", "outside the variable's range"},
             {"start_from: nowhere", "there is no run"},
             {"reference_point: {f: 1}", "lacks g"},
             {"reference_point: [1, 1]", "reference_point"}}) {
        folder.write("cheap.yaml", problem.substr(0, problem.find("optimizer")) + "optimizer: {" + section + "}\n");
        for (const char* command : {"check", "optimize"}) {
            EXPECT_THAT(error_of({command, "cheap.yaml"}),
                        testing::AllOf(HasSubstr("cheap.yaml:11:"), HasSubstr(message)))
                << section;
        }
    }
}

}  // namespace
}  // namespace fluxfront::test
