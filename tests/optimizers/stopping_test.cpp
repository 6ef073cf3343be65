#include <filesystem>

#include "core/stop_signal.hpp"
#include "optimizers/store/merge.hpp"
#include "optimizers/store/run_reader.hpp"
#include "tests/optimizers/watched_search.hpp"
#include "tests/support/scratch_folder.hpp"

namespace fluxfront::test {
namespace {

class Stopping : public testing::TestWithParam<std::string> {
protected:
    /// Stops at the nth evaluation; with 0, before the first.
    SearchResult stopped_at(int count) const {
        const StopSignals signals;
        FormulaProblem stopping = problem;
        stopping.formula = [&](Values x) {
            if (--count == 0) {
                request_stop();
            }
            return straight_trade_off(x);
        };
        if (count == 0) {
            request_stop();
        }
        return run_search(stopping, settings, {.threads = 1, .store = store});
    }

    ScratchFolder folder;
    std::filesystem::path store = folder.path() / "run.sqlite";
    FormulaProblem problem{"line", unit_cube(2), 2, straight_trade_off};
    SearchSettings settings{.population = 8, .generations = 4, .batch = 16};
};
INSTANTIATE_TEST_SUITE_P(Algorithms, Stopping, testing::Values("hybrid", "moead", "pso", "surrogate"), algorithm_name);

TEST_P(Stopping, InBreedingOrSelectionLosesNothing) {
    settings.algorithms = {GetParam()};
    const WatchedSearch unbroken(problem, settings);
    EXPECT_EQ(stopped_at(21).progress.evaluations, 21);
    const SearchResult in_breeding = stopped_at(0);
    EXPECT_EQ(in_breeding.stop, StopReason::interrupted);
    EXPECT_EQ(in_breeding.progress.evaluations, 21);
    EXPECT_EQ(RunReader(store).designs().size(), 21);
    EXPECT_EQ(stopped_at(11).progress.evaluations, 32) << "the last of a generation, so selection meets the stop";

    const WatchedSearch rest(problem, settings, {.threads = 1, .store = store});
    EXPECT_EQ(rest.asked.size(), unbroken.asked.size() - 32);
    EXPECT_EQ(front_of(rest.result), front_of(unbroken.result));
}

TEST_F(Stopping, AResumedRunWithNoTimeLeftKeepsItsUnfinishedGeneration) {
    const SearchResult stopped = stopped_at(21);
    settings.time_limit = 1e-9;
    const SearchResult resumed = run_search(problem, settings, {.store = store});
    EXPECT_EQ(resumed.stop, StopReason::time_limit);
    EXPECT_EQ(front_of(resumed), front_of(stopped));
    EXPECT_EQ(RunReader(store).designs().size(), 21);
}

TEST_F(Stopping, AMergeLeavesNoPart) {
    stopped_at(21);
    const StopSignals signals;
    request_stop();
    EXPECT_THROW(merge_runs(std::array{store}, problem, settings, folder.path() / "merged"), Stopped);
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
}

}  // namespace
}  // namespace fluxfront::test
