#include <fstream>

#include "core/stop_signal.hpp"
#include "optimizers/store/journal.hpp"
#include "optimizers/store/run_lock.hpp"
#include "optimizers/store/run_reader.hpp"
#include "tests/optimizers/benchmark_problems.hpp"
#include "tests/optimizers/watched_search.hpp"
#include "tests/support/input_errors.hpp"
#include "tests/support/scratch_folder.hpp"

namespace fluxfront::test {
namespace {

using testing::HasSubstr;

class Resume : public testing::TestWithParam<std::string> {
protected:
    /// Gives the designs that this invocation evaluated.
    WatchedSearch run_or_resume() const { return {problem, settings, {.threads = 1, .store = store}}; }

    std::string refusal() const {
        return message_of<InputError>([&] { run_or_resume(); });
    }

    void alter(const std::string& sql) const { Database(store, Database::Access::read).run_script(sql); }

    /// Ends an invocation as a kill does, with nothing saved but the journal.
    void crash_after(int generation) const {
        const auto crash = [&](const SearchProgress& now) {
            if (now.generation == generation) {
                throw std::bad_alloc();
            }
        };
        EXPECT_THROW(run_search(problem, settings, {.store = store, .on_progress = crash, .checkpoint_interval = 1e9}),
                     std::bad_alloc);
    }

    ScratchFolder folder;
    std::filesystem::path store = folder.path() / "run.sqlite";
    FormulaProblem problem = cantilever_problem();
    SearchSettings settings{.population = 8, .generations = 10};
};
INSTANTIATE_TEST_SUITE_P(Algorithms, Resume, testing::ValuesIn(search_algorithms()), algorithm_name);

TEST_P(Resume, TenGenerationsEqualThreeAndThreeAndFour) {
    settings.algorithms = {GetParam()};
    const WatchedSearch unbroken(problem, settings);
    std::vector<DesignVector> asked;
    SearchResult last;
    for (const int generations : {3, 6, 10, 10}) {
        settings.generations = generations;
        const WatchedSearch part = run_or_resume();
        asked.insert(asked.end(), part.asked.begin(), part.asked.end());
        last = part.result;
    }
    EXPECT_EQ(asked, unbroken.asked);
    EXPECT_EQ(front_of(last), front_of(unbroken.result));
    EXPECT_EQ(last.progress.hypervolume, unbroken.result.progress.hypervolume);
    EXPECT_EQ(last.progress.reference_point, unbroken.result.progress.reference_point);
}

TEST_F(Resume, ALimitOnEvaluationsIsMetExactlyAndCanBeRaised) {
    settings = {.population = 8, .evaluations = 500};
    const WatchedSearch unbroken(problem, settings);
    EXPECT_EQ(unbroken.asked.size(), 500);
    int before = 0;
    for (const int limit : {5, 37, 38, 48, 500}) {
        settings.evaluations = limit;
        const WatchedSearch part = run_or_resume();
        EXPECT_EQ(part.asked,
                  std::vector(unbroken.asked.begin() + std::exchange(before, limit), unbroken.asked.begin() + limit));
        EXPECT_EQ(part.result.stop, StopReason::completed);
        EXPECT_EQ(RunReader(store).designs().size(), limit);
    }
    EXPECT_EQ(front_of(run_or_resume().result), front_of(unbroken.result));
}

TEST_F(Resume, AStopRequestLosesNothingAndAStallIsFoundAtTheSameGeneration) {
    settings = {.population = 8, .stall = {3, 0.01}};
    const WatchedSearch unbroken(problem, settings);
    EXPECT_EQ(unbroken.result.stop, StopReason::stalled);
    std::size_t evaluations = 0;
    problem.formula = [&, formula = problem.formula](Values x) {
        if (++evaluations % 13 == 0) {
            request_stop();
        }
        return formula(x);
    };
    SearchResult last{StopReason::interrupted};
    while (last.stop == StopReason::interrupted) {
        const StopSignals signals;
        last = run_or_resume().result;
        EXPECT_EQ(last.progress.evaluations, evaluations);
    }
    EXPECT_EQ(evaluations, unbroken.asked.size());
    EXPECT_EQ(last.stop, StopReason::stalled);
    EXPECT_EQ(front_of(last), front_of(unbroken.result));
}

TEST_F(Resume, TheJournalCoversTheTimeSinceTheCheckpointUpToATornRecord) {
    const WatchedSearch unbroken(problem, settings);
    crash_after(6);
    const std::filesystem::path journal = Journal::path_for(store);
    const int safe = RunReader(store).progress().evaluations + Journal::count_records(journal);
    EXPECT_NEAR(safe, 7 * 16, 2);
    std::filesystem::resize_file(journal, std::filesystem::file_size(journal) - 1);
    const WatchedSearch rest = run_or_resume();
    EXPECT_EQ(rest.asked.size(), unbroken.asked.size() - safe + 1);
    EXPECT_EQ(front_of(rest.result), front_of(unbroken.result));
    EXPECT_FALSE(std::filesystem::exists(journal));
}

TEST_F(Resume, AGarbledJournalCostsOnlyTime) {
    crash_after(6);
    std::fstream(Journal::path_for(store)).seekp(3000) << "garbage";
    EXPECT_EQ(front_of(run_or_resume().result), front_of(WatchedSearch(problem, settings).result));
}

TEST_F(Resume, RefusesAnotherProblemOrOtherSettings) {
    run_or_resume();
    settings.seed = 2;
    EXPECT_THAT(refusal(), HasSubstr("optimizer.seed was 1, and is 2"));
    settings = {.population = 8, .migration = {"star"}};
    EXPECT_THAT(refusal(), HasSubstr("optimizer.migration.topology was \"ring\", and is \"star\""));
    problem.variable_list[1].max *= 2;
    EXPECT_THAT(refusal(), HasSubstr("variables have changed"));
    problem.title = "another";
    EXPECT_THAT(refusal(), HasSubstr("the problem has changed"));
    EXPECT_EQ(RunReader(store).stop_reason(), StopReason::completed);
}

TEST_F(Resume, RefusesADamagedStoreAndLeavesItAlone) {
    run_or_resume();
    const std::filesystem::path sound = folder.path() / "sound";
    std::filesystem::copy_file(store, sound);
    const auto restore = [&] {
        std::filesystem::copy_file(sound, store, std::filesystem::copy_options::overwrite_existing);
    };
    for (const char* sql : {"UPDATE design_values SET value = value * 1.0000001 WHERE design = 9 AND variable = 3",
                            "DELETE FROM designs WHERE id = 20", "DELETE FROM design_values WHERE design = 20",
                            "DELETE FROM design_metrics", "DELETE FROM members WHERE position = 2",
                            "DELETE FROM checkpoint", "UPDATE checkpoint SET value = 3 WHERE key = 'generations'"}) {
        restore();
        alter(sql);
        EXPECT_THAT(refusal(), HasSubstr("is damaged")) << sql;
    }
    restore();
    std::fstream(store).seekp(static_cast<std::streamoff>(std::filesystem::file_size(store)) - 4096)
        << std::string(4096, 'x');
    EXPECT_THAT(refusal(), HasSubstr("is damaged"));
    const auto half = std::filesystem::file_size(store) / 2;
    std::filesystem::resize_file(store, half);
    EXPECT_THAT(refusal(), HasSubstr("is damaged"));
    EXPECT_EQ(std::filesystem::file_size(store), half);
    restore();
    alter("PRAGMA user_version = 99");
    EXPECT_THAT(refusal(), HasSubstr("has format 99"));
}

TEST_F(Resume, AFolderHasOneWriterAtATime) {
    EXPECT_FALSE(RunLock::holder(folder.path()));
    {
        const RunLock first(folder.path());
        EXPECT_THAT(RunLock::holder(folder.path()).value_or(""), HasSubstr(std::to_string(getpid())));
        EXPECT_THAT(message_of<InputError>([&] { RunLock{folder.path()}; }), HasSubstr("is being written by process"));
    }
    EXPECT_FALSE(RunLock::holder(folder.path()));
}

/// As on a file system whose locks do not reach other nodes.
TEST_F(Resume, AWriterOnAnotherNodeIsKnownByItsSignsOfLife) {
    folder.write("run.lock", "process 7 on elsewhere.invalid\n0\n");
    {
        const std::jthread writer([&](const std::stop_token& stop) {
            for (int beat = 1; !stop.stop_requested(); ++beat) {
                std::fstream(folder.path() / "run.lock") << "process 7 on elsewhere.invalid\n" << beat << '\n';
                std::this_thread::sleep_for(std::chrono::milliseconds(5));
            }
        });
        EXPECT_THAT(message_of<InputError>([&] { RunLock{folder.path()}; }), HasSubstr("process 7 on elsewhere"));
    }
    EXPECT_NO_THROW(RunLock(folder.path(), RunLock::Beat(10)));
}

}  // namespace
}  // namespace fluxfront::test
