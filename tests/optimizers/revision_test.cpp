#include <filesystem>

#include "core/stop_signal.hpp"
#include "optimizers/archive/archive.hpp"
#include "optimizers/search/diagnosis.hpp"
#include "optimizers/store/journal.hpp"
#include "optimizers/store/merge.hpp"
#include "optimizers/store/run_reader.hpp"
#include "tests/optimizers/watched_search.hpp"
#include "tests/support/input_errors.hpp"
#include "tests/support/scratch_folder.hpp"

namespace fluxfront::test {
namespace {

/// Revision 1 flatters every design, so any of its results that reached a later front would dominate there.
class Revision : public testing::Test {
protected:
    FormulaProblem model(const char* name, double limit) {
        return {name, unit_cube(2), 2, [this, limit](Values x) {
                    if (++asked == stop_at) {
                        request_stop();
                    }
                    if (asked == crash_at) {
                        throw 1;  // no std::exception, so that the invocation ends with nothing saved
                    }
                    const double flattery = problem.model_revision == 1 ? 0.1 : 0;
                    return evaluated({x[0] - flattery, x[1] - flattery}, {x[0] + x[1] - limit * (1 - flattery)});
                }};
    }

    SearchResult run_or_resume(const std::filesystem::path& file, double interval = 0) {
        const StopSignals signals;
        asked = 0;
        notes.clear();
        return run_search(problem, settings,
                          {.threads = 1,
                           .store = file,
                           .on_note = [this](const std::string& note) { notes += note + "\n"; },
                           .checkpoint_interval = interval});
    }

    /// Resumes with revision 2, and checks all that must hold of any such run.
    SearchResult revised() {
        const std::vector<EvaluatedDesign> before = RunReader(store).designs();
        stop_at = crash_at = 0;
        problem.model_revision = 2;
        SearchResult result = run_or_resume(store);
        EXPECT_THAT(notes, testing::HasSubstr("the run is of model revision 1"));
        EXPECT_EQ(result.revision, 2);
        EXPECT_EQ(result.progress.evaluations, RunReader(store).designs().size());
        EXPECT_FALSE(std::filesystem::exists(Journal::path_for(store)));
        for (const EvaluatedDesign& design : before) {
            const EvaluatedDesign kept = RunReader(store).design(design.id);
            EXPECT_EQ(kept.revision, 1);
            EXPECT_EQ(kept.values, design.values);
            EXPECT_EQ(kept.evaluation.metrics, design.evaluation.metrics);
        }
        expect_true_front(result);
        return result;
    }

    static void expect_true_front(const SearchResult& result) {
        EXPECT_FALSE(result.front.empty());
        Archive front(result.progress.reference_point);
        for (const EvaluatedDesign& design : result.front) {
            EXPECT_EQ(design.revision, 2);
            EXPECT_EQ(design.evaluation.metrics.at("f1"), design.values[0]);
            EXPECT_GE(design.values[0] + design.values[1], 1);
            front.add({design.values, design.id});
        }
        EXPECT_NEAR(result.progress.hypervolume, front.hypervolume(), 1e-12);
    }

    int asked = 0;
    int stop_at = 0;
    int crash_at = 0;
    std::string notes;
    FormulaProblem problem = model("coarse", 1);
    FormulaProblem fine = model("fine", 1.05);
    SearchSettings settings{.population = 8, .generations = 3};
    ScratchFolder folder;
    std::filesystem::path store = folder.path() / "run.sqlite";
    std::filesystem::path other = folder.path() / "other.sqlite";
};

TEST_F(Revision, AnExtendedRunRepeatsItsFrontOnTopOfItsBudget) {
    const SearchResult first = run_or_resume(store);
    settings = {.population = 8, .evaluations = first.progress.evaluations + 32};
    const SearchResult last = revised();
    EXPECT_EQ(last.earlier_evaluations, first.progress.evaluations);
    const RunReader run(store);
    EXPECT_EQ(run.searched_evaluations(), settings.evaluations);
    const std::vector<EvaluatedDesign> added = run.designs(first.progress.evaluations + 1);
    for (const EvaluatedDesign& design : first.front) {
        EXPECT_EQ(std::ranges::count(added, design.id, &EvaluatedDesign::earlier), 1);
    }
    EXPECT_LT(std::ssize(added) - 32, first.progress.evaluations);
    EXPECT_THAT(run.others(1000), testing::Each(testing::Field(&EvaluatedDesign::revision, 2)));

    EXPECT_EQ(front_of(run_or_resume(store)), front_of(last));
    EXPECT_EQ(asked, 0);
}

TEST_F(Revision, AGridIsEvaluatedAgainWhole) {
    settings = {.algorithms = {"grid"}, .population = 8};
    run_or_resume(store);
    const SearchResult last = revised();
    EXPECT_EQ(asked, last.earlier_evaluations);
    EXPECT_EQ(last.front.size(), 5);
}

TEST_F(Revision, AnUnfinishedGenerationIsKept) {
    for (const int place : {5, 37}) {
        std::filesystem::remove(store);
        problem.model_revision = 1;
        stop_at = place;
        EXPECT_EQ(run_or_resume(store).stop, StopReason::interrupted);
        EXPECT_EQ(revised().earlier_evaluations, place);
    }
}

TEST_F(Revision, PendingEvaluationsAreKeptButNotUsed) {
    crash_at = 41;
    EXPECT_THROW(run_or_resume(store, 1e9), int);
    EXPECT_GT(Journal::count_records(Journal::path_for(store)), 0);
    EXPECT_EQ(revised().earlier_evaluations, 40);
}

TEST_F(Revision, TheRecheckAndItsTighteningStartAnew) {
    problem.finer_twin = &fine;
    EXPECT_NEAR(run_or_resume(store).recheck.gaps.at(0).gap, 0.045, 1e-12);
    settings.generations = 10;
    const SearchResult last = revised();
    EXPECT_NEAR(last.recheck.gaps.at(0).gap, 0.05, 1e-12);
    EXPECT_EQ(last.recheck.evaluated, std::ranges::count_if(RunReader(store).designs(), [](const auto& design) {
                  return design.original != 0 && design.revision == 2;
              }));
    for (const EvaluatedDesign& design : last.front) {
        EXPECT_EQ(RunReader(store).design(design.original).revision, 2);
    }
}

TEST_F(Revision, AStopOrAKillOnTheWayChangesNothingAndLosesNothing) {
    stop_at = 37;
    const SearchResult first = run_or_resume(store);
    std::filesystem::copy_file(store, other);
    const SearchResult unbroken = revised();
    const int needed = asked;

    stop_at = 3;
    const SearchResult stopped = run_or_resume(other);
    EXPECT_EQ(stopped.stop, StopReason::interrupted);
    EXPECT_EQ(stopped.revision, 1);
    EXPECT_EQ(front_of(stopped), front_of(first));
    stop_at = 0;
    crash_at = 4;
    EXPECT_THROW(run_or_resume(other), int);
    crash_at = 0;
    EXPECT_EQ(front_of(run_or_resume(other)), front_of(unbroken));
    EXPECT_EQ(asked, needed - 3 - 3);
}

TEST_F(Revision, AMergedFrontIsOfTheLatestAlone) {
    const std::filesystem::path merged = folder.path() / "merged.sqlite";
    const SearchResult first = run_or_resume(store);
    problem.model_revision = 2;
    const SearchResult second = run_or_resume(other);
    merge_runs(std::array{store, other}, problem, settings, merged);
    const SearchResult both = result_of(RunReader(merged));
    EXPECT_EQ(both.earlier_evaluations, first.progress.evaluations);
    EXPECT_EQ(both.progress.evaluations, first.progress.evaluations + second.progress.evaluations);
    EXPECT_EQ(both.front.size(), second.front.size());
    expect_true_front(both);
    settings.generations = 5;
    expect_true_front(run_or_resume(merged));
}

TEST_F(Revision, AMergeOfEarlierRunsIsAnEarlierRun) {
    run_or_resume(other);
    merge_runs(std::array{other}, problem, settings, store);
    settings.generations = 5;
    revised();
}

TEST_F(Revision, ALaterOneIsRefused) {
    problem.model_revision = 3;
    run_or_resume(store);
    problem.model_revision = 2;
    EXPECT_THAT(message_of<InputError>([&] { run_or_resume(store); }), testing::HasSubstr("is of model revision 3"));
}

}  // namespace
}  // namespace fluxfront::test
