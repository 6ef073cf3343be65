#include "core/errors.hpp"
#include "optimizers/search/budget.hpp"
#include "optimizers/store/run_reader.hpp"
#include "optimizers/surrogate/infill.hpp"
#include "optimizers/surrogate/training_set.hpp"
#include "tests/optimizers/standard_problems.hpp"
#include "tests/optimizers/watched_search.hpp"
#include "tests/support/scratch_folder.hpp"

namespace fluxfront::test {
namespace {

/// With the figures of standard_osy(), which takes seconds to find them.
StandardProblem boxed_osy() {
    return {osy_problem(), {-274, 4}, {-42, 76}, 0.9689};
}

SearchSettings surrogate_for(int evaluations) {
    return {.algorithms = {"surrogate"}, .population = 12, .evaluations = evaluations};
}

Points front_points_of(const SearchProblem& problem, const SearchSettings& settings) {
    Points points;
    for (const EvaluatedDesign& design : run_search(problem, settings, {.threads = 1}).front) {
        EXPECT_EQ(design.evaluation.metrics, problem.evaluate(design.values).metrics) << "no result is a prediction";
        EXPECT_TRUE(problem.evaluate(design.values).feasible());
        points.push_back(fitness_of(design.evaluation, problem.objectives()).objectives);
    }
    return points;
}

TEST(Surrogate, NeedsAFifthOfHybridsEvaluationsForASmoothConstrainedFront) {
    const StandardProblem osy = boxed_osy();
    const double volume = osy.volume_of(front_points_of(osy.problem, surrogate_for(120)));
    EXPECT_GT(volume / osy.true_volume, 0.98);
    EXPECT_GT(volume, osy.volume_of(front_points_of(osy.problem, {.evaluations = 600})));
}

TEST(Surrogate, NeedsAThirdOfHybridsEvaluationsWithStepsChoicesAndRoughness) {
    const FormulaProblem problem = cantilever_problem(0.01);
    const Points by_hybrid = front_points_of(problem, {.evaluations = 450});
    const StandardProblem box = spanning(problem, by_hybrid);
    EXPECT_GT(box.volume_of(front_points_of(problem, surrogate_for(150))), box.true_volume);
}

TEST(Surrogate, SeeksNoGainBelowTheFloorOfAnObjective) {
    StandardProblem dtlz2 = standard_dtlz2();  // each objective is 0 on a face of the space
    for (Variable& variable : dtlz2.problem.variable_list) {
        variable.start = variable.max;  // the middle is optimal
    }
    EXPECT_GT(dtlz2.volume_of(front_points_of(dtlz2.problem, {.algorithms = {"surrogate"}, .evaluations = 300})),
              dtlz2.volume_of(front_points_of(dtlz2.problem, {.evaluations = 300})));
}

TEST(Surrogate, ResolvesAWavyLimitWhoseMarginIsHugeElsewhere) {
    const StandardProblem tnk{tnk_problem(), {0.0417, 0.0417}, {1.0384, 1.0384}, 0.5189};
    EXPECT_GT(tnk.volume_of(front_points_of(tnk.problem, surrogate_for(200))) / tnk.true_volume, 0.95);
}

TEST(Surrogate, SpreadsOverSixObjectivesSomeOfThemMaximised) {
    FormulaProblem problem("six", unit_cube(8), 6, [](Values x) {
        const double excess = 10 * (square(x[6] - 0.2) + square(x[7] - 0.9));
        const double rest = 6 - x[0] - x[1] - x[2] - x[3] - x[4];
        return evaluated(
            {5 - x[0] - excess, x[1] + excess, x[2] + excess, x[3] + excess, x[4] + excess, rest + excess});
    });
    problem.objective_list[0].maximize = true;
    const StandardProblem box{problem, {-5, 0, 0, 0, 0, 1}, {-4, 1, 1, 1, 1, 6}};
    EXPECT_GT(box.volume_of(front_points_of(problem, surrogate_for(80))),
              1.2 * box.volume_of(front_points_of(problem, {.population = 12, .evaluations = 80})));
}

TEST(Surrogate, ClimbsOutOfImpossibleGeometryAndBrokenLimitsDespiteFailures) {
    const FormulaProblem problem("needle", unit_cube(6), 2, [](Values x) {
        if (static_cast<int>(1e6 * (x[0] + x[1])) % 10 == 1) {
            throw EvaluationFailure("the mesh failed");
        }
        double overlap = 0;  // one design in 4,000 has none
        for (const double value : x) {
            overlap += std::max(0.0, std::abs(value - 0.8) - 0.125);
        }
        return overlap > 0 ? evaluated({}, {-overlap}, Outcome::unbuildable, "magnets overlap")
                           : evaluated({x[0], 1 - x[0]}, {x[1] + x[2] - 1.75});
    });
    const SearchResult result = run_search(problem, surrogate_for(240));
    EXPECT_GT(result.front.size(), 10);
    EXPECT_EQ(result.failures.size(), 2);
}

TEST(Surrogate, WithNothingFeasibleItNearsTheLimitAndStalls) {
    const FormulaProblem problem("blocked", unit_cube(2), 2, [](Values x) {
        return evaluated({x[0], x[1]}, {x[1] - 0.7, x[0] - 1.25});
    });
    const SearchResult result = run_search(problem, {.algorithms = {"surrogate"}, .batch = 2, .convergence = 0.01});
    EXPECT_EQ(result.stop, StopReason::stalled);
    EXPECT_NEAR(result.nearest_miss.value_or(EvaluatedDesign{}).evaluation.violation(), 0.25, 1e-3);
}

TEST(Surrogate, MeetsMoreConstraintsThanItHasModelsFor) {
    const FormulaProblem problem("polygon", unit_cube(2), 2, [](Values x) {
        std::vector<double> margins(30);
        for (std::size_t i = 0; i < margins.size(); ++i) {
            const double angle = 2 * pi * static_cast<double>(i) / 30;
            margins[i] = 0.2 - (x[0] - 0.5) * std::cos(angle) - (x[1] - 0.5) * std::sin(angle);
        }
        return evaluated({x[0], x[1]}, margins);
    });
    const StandardProblem circle{problem, {0.3, 0.3}, {0.5, 0.5}, 0.21 + pi / 4};
    EXPECT_GT(circle.volume_of(front_points_of(problem, surrogate_for(100))) / circle.true_volume, 0.97);
}

TEST(Surrogate, ExhaustsASmallSpace) {
    const FormulaProblem problem("turns", {{"turns", VariableKind::integer, "", 4, 40, 0, 8}}, 2, straight_trade_off);
    const SearchResult result = run_search(problem, surrogate_for(1000));
    EXPECT_EQ(result.stop, StopReason::exhausted);
    EXPECT_EQ(result.front.size(), 37);
}

TEST(Surrogate, FillsALargeBatchAsPlannedOnAnyNumberOfThreads) {
    const StandardProblem zdt1{zdt1_problem(), {0, 0}, {1, 1}, 1.21 - 1.0 / 3};
    const SearchSettings settings{.algorithms = {"surrogate"}, .generations = 2, .batch = 1000};
    const WatchedSearch search(zdt1_problem(), settings);
    EXPECT_EQ(search.asked.size(), 48 + 2 * 1000);
    EXPECT_EQ(planned_evaluations(unit_cube(12), settings), search.asked.size());
    EXPECT_EQ(WatchedSearch(zdt1_problem(), settings, {.threads = 3}).sorted(), search.sorted());
    Points points;
    for (const EvaluatedDesign& design : search.result.front) {
        points.push_back({design.evaluation.metrics.at("f1"), design.evaluation.metrics.at("f2")});
    }
    EXPECT_GT(zdt1.volume_of(points) / zdt1.true_volume, 0.98);
}

TEST(Surrogate, TrainsOnABoundedSetThatKeepsTheLatestAndTheRemote) {
    const FormulaProblem problem("line", unit_cube(2), 2, [](Values x) { return evaluated({x[0], 1 - x[0] + x[1]}); });
    History history(problem.objectives(), {});
    Random random(1);
    const DesignVector remote = {1, 1};
    for (int id = 1; id <= 20'000; ++id) {
        const DesignVector design =
            id == 19'300 ? remote : DesignVector{random_share(random), 0.1 * random_share(random)};
        history.add(std::array{EvaluatedDesign{.id = id, .values = design, .evaluation = problem.evaluate(design)}});
    }
    const FinerForecast forecast(problem, history);
    const TrainingSet set = training_set_of(problem, forecast);
    EXPECT_EQ(set.designs.size(), 200);
    EXPECT_THAT(set.designs, testing::Contains(&history.recent().back().values));
    EXPECT_THAT(set.designs, testing::Contains(testing::Pointee(remote)));
}

TEST(Surrogate, ABatchFillsDifferentGapsAndWeighsTheChanceOfBeingFeasible) {
    const auto candidate = [](double first, double second, double chance) {
        return Prediction{{first}, {first, second}, {0, 0}, std::log(chance)};
    };
    const std::vector<FrontPoint> front = {{{0, 1}}, {{0.5, 0.5}}, {{1, 0}}};
    const std::vector candidates = {candidate(0.25, 0.7, 1), candidate(0.251, 0.701, 1), candidate(0.75, 0.3, 1),
                                    candidate(0.1, 0.1, 0.01), candidate(0.6, 0.6, 1)};
    Random random(1);
    EXPECT_THAT(infill_batch(unit_cube(1), candidates, front, 3, random), testing::ElementsAre(0, 2, 3));
    EXPECT_THAT(infill_batch(unit_cube(1), candidates, front, 9, random), testing::ElementsAre(0, 2, 3, 1, 4));
}

TEST(Surrogate, ItsFrontHoldsAtTheFinerFidelity) {
    const FormulaProblem fine("fine", unit_cube(2), 2, [](Values x) {
        return evaluated({x[0], x[1]}, {x[0] + x[1] - 1.05});
    });
    FormulaProblem coarse("coarse", unit_cube(2), 2, [](Values x) {
        return evaluated({x[0], x[1]}, {x[0] + x[1] - 1});
    });
    coarse.finer_twin = &fine;
    const SearchResult result = run_search(coarse, surrogate_for(56));
    EXPECT_GT(result.front.size(), 20);
    for (const EvaluatedDesign& design : result.front) {
        EXPECT_THAT(design.values[0] + design.values[1], testing::AllOf(testing::Ge(1.05), testing::Lt(1.1)));
    }
}

TEST(Convergence, TheGainIsTheShareOfTheHypervolumeThatAnEarlierFrontLacked) {
    History history({{"f1"}, {"f2"}}, {1e6, 1e6});
    EXPECT_TRUE(std::isnan(history.gain_since(0)));
    for (int id = 1; const std::vector<double>& point : Points{{10, 300}, {20, 100}, {30, 300}, {15, 200}}) {
        history.add(std::array{EvaluatedDesign{.id = id++, .values = point, .evaluation = evaluated(point)}});
    }
    EXPECT_EQ(history.gain_since(0), 1);
    EXPECT_NEAR(history.gain_since(3), 0.25 / (0.21 + 0.25), 2e-3);
    EXPECT_EQ(history.gain_since(4), 0);
}

TEST(Convergence, EndsASearchNearTheFrontAndAtTheSameDesignIfItIsResumed) {
    const StandardProblem osy = boxed_osy();
    SearchSettings settings{.convergence = 0.003};
    const SearchResult unbroken = run_search(osy.problem, settings);
    EXPECT_EQ(unbroken.stop, StopReason::converged);
    EXPECT_LE(unbroken.progress.recent_gain, 0.003);
    EXPECT_GT(osy.volume_of(front_points_of(osy.problem, settings)) / osy.true_volume, 0.97);

    const ScratchFolder folder;
    const SearchOptions stored{.store = folder.path() / "run.sqlite"};
    settings.evaluations = 300;
    EXPECT_GT(run_search(osy.problem, settings, stored).progress.recent_gain, 0.003);
    settings.evaluations.reset();
    EXPECT_EQ(front_of(run_search(osy.problem, settings, stored)), front_of(unbroken));
    EXPECT_EQ(run_search(osy.problem, settings, stored).progress.evaluations, unbroken.progress.evaluations);
    settings.convergence = 0.001;
    EXPECT_GT(run_search(osy.problem, settings, stored).progress.evaluations, unbroken.progress.evaluations);
}

}  // namespace
}  // namespace fluxfront::test
