#include <fstream>

#include <gmock/gmock.h>
#include <unistd.h>

#include "core/errors.hpp"
#include "optimizers/search/search.hpp"
#include "optimizers/store/database.hpp"
#include "optimizers/store/run_reader.hpp"
#include "tests/optimizers/benchmark_problems.hpp"

namespace fluxfront {
namespace {

using testing::HasSubstr;

class RunStore : public testing::Test {
protected:
    RunStore() { std::filesystem::create_directories(folder); }
    ~RunStore() override { std::filesystem::remove_all(folder); }

    std::string refusal(int design = 1) const {
        try {
            RunReader(folder).design(design);
        } catch (const InputError& error) {
            return error.what();
        }
        return "accepted";
    }

    const std::filesystem::path folder =
        std::filesystem::path(testing::TempDir()) / ("run ?'" + std::to_string(getpid()));
    const std::filesystem::path store = folder / "run.sqlite";
    test::FormulaProblem problem = test::cantilever_problem();
    const SearchSettings settings{{"hybrid"}, 2, 8, 6, 4'000'000'000};
};

TEST_F(RunStore, ReadsBackTheProblemAndTheResult) {
    problem.title = "x'); DROP TABLE designs; -- \u00b5";
    const SearchResult result = run_search(problem, settings, {.store = store});
    const RunReader run(folder);
    EXPECT_EQ(run.problem_name(), problem.title);
    EXPECT_EQ(run.documents(), problem.documents());
    EXPECT_EQ(run.settings().seed, settings.seed);
    EXPECT_EQ(run.settings().population, 8);
    EXPECT_EQ(run.variables().at(0).step, 0.005);
    EXPECT_EQ(run.variables().at(10).kind, VariableKind::categorical);
    EXPECT_EQ(run.variables().at(10).choices, problem.variables()[10].choices);
    EXPECT_EQ(run.objectives().at(1).metric, "f2");
    EXPECT_EQ(run.metrics().at(1).help, "an objective");
    EXPECT_EQ(run.stop_reason(), StopReason::completed);
    EXPECT_EQ(run.progress().hypervolume, result.progress.hypervolume);
    EXPECT_EQ(run.progress().reference_point, result.progress.reference_point);
    ASSERT_FALSE(result.front.empty());
    EXPECT_TRUE(std::ranges::equal(run.front(), result.front, {}, &EvaluatedDesign::values, &EvaluatedDesign::values));
}

TEST_F(RunStore, EveryStoredDesignEvaluatesToWhatWasStored) {
    const SearchResult result = run_search(problem, settings, {.store = store});
    const std::vector<EvaluatedDesign> designs = RunReader(store).designs();
    ASSERT_EQ(designs.size(), result.progress.evaluations);
    for (int id = 1; const EvaluatedDesign& design : designs) {
        const Evaluation again = problem.evaluate(design.values);
        EXPECT_EQ(design.id, id++);
        EXPECT_EQ(design.evaluation.outcome, again.outcome);
        EXPECT_EQ(design.evaluation.reason, again.reason);
        EXPECT_EQ(design.evaluation.metrics, again.metrics);
        EXPECT_EQ(design.evaluation.violation(), again.violation());
    }
}

TEST_F(RunStore, CanBeReadWhileTheRunGoesOn) {
    int reads = 0;
    const auto read = [&](const SearchProgress& progress) {
        const RunReader run(folder);
        EXPECT_EQ(run.progress().evaluations, progress.evaluations);
        EXPECT_EQ(run.front().size(), progress.front_size);
        EXPECT_EQ(run.stop_reason().has_value(), ++reads == 7);
    };
    run_search(problem, settings, {.store = store, .on_progress = read, .checkpoint_interval = 0});
    EXPECT_EQ(reads, 7);
}

TEST_F(RunStore, RefusesWhatItCannotRead) {
    EXPECT_THAT(refusal(), HasSubstr("no such run"));
    std::ofstream(store) << "id,mass\n1,2\n";
    EXPECT_THAT(refusal(), HasSubstr("not a database"));
    std::ofstream(store).close();
    EXPECT_THAT(refusal(), HasSubstr("not a Fluxfront run"));
    std::filesystem::remove(store);
    run_search(problem, {{"hybrid"}, 1, 4, 0}, {.store = store});
    EXPECT_THAT(refusal(5), HasSubstr("from 1 to 4"));
    Database(store, Database::Access::read).run("PRAGMA user_version = 99");
    EXPECT_THAT(refusal(), HasSubstr("has format 99"));
}

}  // namespace
}  // namespace fluxfront
