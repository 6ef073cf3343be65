#include "optimizers/search/search.hpp"

#include <atomic>
#include <chrono>
#include <mutex>
#include <set>
#include <thread>

#include <gmock/gmock.h>

#include "core/errors.hpp"
#include "optimizers/archive/archive.hpp"
#include "tests/optimizers/benchmark_problems.hpp"
#include "tests/optimizers/watched_search.hpp"

namespace fluxfront {
namespace {

using test::evaluated;
using test::FormulaProblem;
using test::straight_trade_off;
using test::unit_cube;
using test::Values;

SearchSettings budget(int islands, int population, int generations, std::uint32_t seed = 1) {
    return {{"hybrid"}, islands, population, generations, seed};
}

double objective(const EvaluatedDesign& design, int number) {
    return design.evaluation.metrics.at("f" + std::to_string(number));
}

TEST(Search, EveryAlgorithmReachesAConstraintAndStaysFeasible) {
    const FormulaProblem problem("line", unit_cube(1), 2, [](Values x) {
        return evaluated({x[0], 1 - x[0]}, {x[0] - 0.3});
    });
    for (const std::string& algorithm : search_algorithms()) {
        SCOPED_TRACE(algorithm);
        const SearchResult result = run_search(problem, {.algorithms = {algorithm},
                                                         .population = 12,
                                                         .generations = 15,
                                                         .grid_levels = 2 * 12 * 16,
                                                         .batch = 2 * 12});
        ASSERT_GT(result.front.size(), 20);
        EXPECT_GE(result.front.front().values[0], 0.3);
        EXPECT_LT(result.front.front().values[0], 0.3 + 2.0 / 384);  // two strata of a sweep
        EXPECT_GT(result.front.back().values[0], 1 - 1.0 / 384);
        EXPECT_EQ(result.stop, StopReason::completed);
        EXPECT_NEAR(result.progress.evaluations, 2 * 12 * 16, 4) << "less those that both islands asked for";
    }
}

TEST(Search, AThousandEvaluationsComeWithinTwoPerCentOfZdt1sFront) {
    std::vector<std::vector<double>> points;
    for (const EvaluatedDesign& design : run_search(test::zdt1_problem(), budget(2, 24, 20)).front) {
        points.push_back({objective(design, 1), objective(design, 2)});
    }
    EXPECT_NEAR(dominated_volume(points, {1.1, 1.1}) / (1.21 - 1.0 / 3), 0.99, 0.01);
}

TEST(Search, FindsOneConstrainedMaximum) {
    FormulaProblem problem("disc", unit_cube(2), 1,
                           [](Values x) { return evaluated({x[0] + x[1]}, {1 - square(x[0]) - square(x[1])}); });
    problem.objective_list[0].maximize = true;
    const SearchResult result = run_search(problem, budget(1, 10, 30));
    ASSERT_EQ(result.front.size(), 1);
    EXPECT_NEAR(objective(result.front[0], 1), std::sqrt(2), 2e-3);
    EXPECT_GT(result.progress.hypervolume, 0);
}

TEST(Search, TheFrontIsExactlyTheNonDominatedFeasibleDesigns) {
    const FormulaProblem problem("three", unit_cube(3), 3, [](Values x) {
        return evaluated({x[0], x[1], 2 - x[0] - x[1] + x[2]}, {x[0] + x[2] - 0.3});
    });
    std::set<std::vector<double>> feasible;
    for (const auto& x : test::WatchedSearch(problem, budget(2, 8, 8)).sorted()) {
        if (problem.evaluate(x).feasible()) {
            feasible.insert({x[0], x[1], problem.evaluate(x).metrics["f3"]});
        }
    }
    std::vector<std::vector<double>> expected;
    for (const auto& a : feasible) {
        if (std::ranges::none_of(
                feasible, [&](const auto& b) { return a != b && std::ranges::equal(b, a, std::less_equal()); })) {
            expected.push_back(a);
        }
    }
    std::vector<std::vector<double>> found;
    for (const EvaluatedDesign& design : run_search(problem, budget(2, 8, 8)).front) {
        found.push_back({objective(design, 1), objective(design, 2), objective(design, 3)});
    }
    EXPECT_EQ(found, expected);
}

TEST(Search, ASmallSpaceIsExhausted) {
    const FormulaProblem problem("turns", {{"turns", VariableKind::integer, "", 4, 40, 0, 8}}, 2, straight_trade_off);
    const SearchResult result = run_search(problem, budget(2, 5, 1000));
    EXPECT_EQ(result.stop, StopReason::exhausted);
    EXPECT_EQ(result.progress.evaluations, 37);
    EXPECT_EQ(result.front.size(), 37);
}

TEST(Search, TheStartDesignComesFirstEvenWithNoTime) {
    FormulaProblem problem("start", unit_cube(2), 2, straight_trade_off);
    problem.variable_list[0].start = 0.123;
    const SearchResult result = run_search(problem, {}, {.time_limit = 0.0});
    ASSERT_EQ(result.front.size(), 1);
    EXPECT_EQ(result.front[0].id, 1);
    EXPECT_THAT(result.front[0].values, testing::ElementsAre(0.123, 0.5));
    EXPECT_EQ(result.stop, StopReason::time_limit);
}

TEST(Search, ATimeLimitEndsAnEndlessRun) {
    const SearchResult result = run_search(test::tnk_problem(), budget(2, 8, 1'000'000), {.time_limit = 0.1});
    EXPECT_EQ(result.stop, StopReason::time_limit);
    EXPECT_GE(result.progress.elapsed, 0.1);
    EXPECT_TRUE(result.failures.empty()) << "designs that were cut off are no failures";
}

TEST(Search, EdgeSettingsWorkOrAreRefusedAtOnce) {
    const FormulaProblem problem("edge", test::real_variables({{0, 1}, {2, 2}}), 2, straight_trade_off);
    for (const int population : {2, 3, 7}) {
        EXPECT_GT(run_search(problem, budget(3, population, 12)).front.size(), 10 * population);
    }
    EXPECT_EQ(run_search(problem, budget(1, 7, 0)).progress.evaluations, 7);
    EXPECT_EQ(
        run_search(FormulaProblem("point", test::real_variables({{2, 2}}), 2, straight_trade_off), {}).front.size(), 1);
    for (const SearchSettings& bad :
         {budget(1, 0, 5), budget(1, 1, 5), budget(0, 8, 5), budget(1, 8, -1), {{"simplex"}}}) {
        EXPECT_THROW(run_search(problem, bad), InputError);
    }
    EXPECT_THROW(run_search(FormulaProblem("none", {}, 2, straight_trade_off), {}), InputError);
}

TEST(Search, AsManyDesignsRunAtOnceAsThereAreThreadsWhateverTheIslands) {
    for (const auto& [islands, threads] : {std::pair(1, 3), std::pair(4, 1), std::pair(4, 2)}) {
        std::mutex mutex;
        int running = 0;
        std::atomic<int> most = 0;
        const FormulaProblem problem("slow", unit_cube(1), 2, [&, wanted = threads](Values x) {
            std::unique_lock lock(mutex);
            most = std::max(most.load(), ++running);
            lock.unlock();
            for (int wait = 0; wait == 0 || (most < wanted && wait < 1000); ++wait) {
                std::this_thread::sleep_for(std::chrono::milliseconds(2));
            }
            lock.lock();
            --running;
            return straight_trade_off(x);
        });
        run_search(problem, budget(islands, 8, 0), {.threads = threads});
        EXPECT_EQ(most, threads);
    }
}

TEST(Search, ProgressCountsUpAndItsHypervolumeNeverFalls) {
    std::vector<SearchProgress> reports;
    const SearchResult result = run_search(test::cantilever_problem(), budget(2, 10, 10),
                                           {.on_progress = [&](const SearchProgress& now) { reports.push_back(now); }});
    ASSERT_EQ(reports.size(), 11);
    for (std::size_t i = 1; i < reports.size(); ++i) {
        EXPECT_EQ(reports[i].generation, i);
        EXPECT_GT(reports[i].evaluations, reports[i - 1].evaluations);
        EXPECT_GE(reports[i].hypervolume, reports[i - 1].hypervolume);
        EXPECT_EQ(reports[i].time_left > 0, i < 10);
    }
    EXPECT_GT(result.progress.hypervolume, reports[0].hypervolume);
    EXPECT_LT(result.progress.hypervolume, 1);
    EXPECT_GT(result.progress.feasible_share(), 0.2);
}

TEST(Search, ClimbsOutOfImpossibleGeometry) {
    const FormulaProblem problem("needle", unit_cube(10), 2, [](Values x) {
        double overlap = 0;  // one design in ten million has none
        for (const double value : x) {
            overlap += std::max(0.0, std::abs(value - 0.8) - 0.1);
        }
        return overlap > 0 ? evaluated({}, {-overlap}, Outcome::unbuildable, "magnets overlap") : straight_trade_off(x);
    });
    const SearchResult result = run_search(problem, {});
    EXPECT_GT(result.front.size(), 20);
    EXPECT_EQ(result.failures.at(0).reason, "magnets overlap");
}

TEST(Search, BadCandidatesAreTalliedAndTheRunGoesOn) {
    const FormulaProblem problem("faulty", unit_cube(2), 2, [](Values x) {
        const auto tenth = static_cast<int>(1e6 * (x[0] + x[1])) % 10;
        if (tenth == 1) {
            throw EvaluationFailure("the mesh failed");
        }
        return evaluated({x[0], tenth == 2 ? NAN : 1 - x[0] + x[1]}, {tenth == 3 ? NAN : 1});
    });
    const SearchResult result = run_search(problem, budget(2, 12, 10));
    EXPECT_EQ(result.stop, StopReason::completed);
    std::set<std::string> reasons;
    int failed = 0;
    for (const FailureTally& tally : result.failures) {
        reasons.insert(tally.reason);
        failed += tally.count;
    }
    EXPECT_THAT(reasons, testing::ElementsAre("the constraint g1 is not a number", "the mesh failed",
                                              "the objective f2 is not a finite number"));
    EXPECT_EQ(failed + result.progress.feasible, result.progress.evaluations);
    EXPECT_GT(result.front.size(), 10);
}

TEST(Search, AModelThatAlwaysFailsStopsEarlyWithTheFirstCause) {
    const FormulaProblem problem("broken", unit_cube(2), 2, [](Values x) -> Evaluation {
        throw EvaluationFailure(x[0] == 0.5 ? "the first cause" : "another cause");
    });
    const SearchResult result = run_search(problem, budget(2, 24, 100'000));
    EXPECT_EQ(result.stop, StopReason::all_failed);
    EXPECT_EQ(result.progress.evaluations, 48);
    EXPECT_EQ(result.nearest_miss.value_or(EvaluatedDesign{}).evaluation.reason, "the first cause");
}

TEST(Search, WithNoFeasibleDesignItNamesWhatBlocks) {
    const FormulaProblem problem("blocked", unit_cube(2), 2, [](Values x) {
        return evaluated({x[0], x[1]}, {x[1] - 0.7, x[0] - 1.25, 1});
    });
    const SearchResult result = run_search(problem, budget(2, 10, 10));
    EXPECT_TRUE(result.front.empty());
    EXPECT_NEAR(result.nearest_miss.value_or(EvaluatedDesign{}).evaluation.violation(), 0.25, 0.01);
    ASSERT_EQ(result.blocking.size(), 2);
    EXPECT_EQ(result.blocking[0].name, "g2");
    EXPECT_EQ(result.blocking[0].broken, result.progress.evaluations);
    EXPECT_EQ(result.blocking[0].broken_alone, result.progress.evaluations - result.blocking[1].broken);
    EXPECT_NEAR(result.blocking[0].closest.margin, -0.25, 0.01);
}

}  // namespace
}  // namespace fluxfront
