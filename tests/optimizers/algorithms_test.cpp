#include <set>

#include <pagmo/topology.hpp>

#include "optimizers/algorithms/migration.hpp"
#include "tests/optimizers/standard_problems.hpp"
#include "tests/optimizers/watched_search.hpp"

namespace fluxfront::test {
namespace {

double volume_share(const StandardProblem& standard, const SearchSettings& settings) {
    FormulaProblem problem = standard.problem;
    for (Variable& variable : problem.variable_list) {
        variable.start = variable.max;  // the middle is optimal in some
    }
    Points points;
    for (const EvaluatedDesign& design : run_search(problem, settings).front) {
        points.push_back(fitness_of(design.evaluation, problem.objectives()).objectives);
    }
    return standard.volume_of(points) / standard.true_volume;
}

class EveryAlgorithm : public testing::TestWithParam<std::string> {
protected:
    SearchSettings settings{.algorithms = {GetParam()}, .islands = 3, .population = 7, .generations = 10};
};
INSTANTIATE_TEST_SUITE_P(Algorithms, EveryAlgorithm, testing::ValuesIn(search_algorithms()), algorithm_name);

TEST_P(EveryAlgorithm, KeepsLevelsAndEvaluatesNoDesignTwice) {
    const FormulaProblem problem("levels",
                                 {{"turns", VariableKind::integer, "", 4, 12, 0, 8},
                                  {"grade", VariableKind::categorical, "", 0, 2, 0, 1, {"a", "b", "c"}},
                                  {"poles", VariableKind::integer, "", 4, 10, 2, 8},
                                  {"length", VariableKind::real, "mm", 0.06, 0.163, 0.005, 0.1}},
                                 2, [](Values x) {
                                     return evaluated({x[0] * x[3] + x[1], x[2] / x[0] - x[3]});
                                 });
    settings.generations = 30;
    const WatchedSearch search(problem, settings);
    const std::vector<DesignVector> asked = search.sorted();
    EXPECT_EQ(std::ranges::adjacent_find(asked), asked.end());
    EXPECT_EQ(search.result.progress.evaluations, asked.size());
    std::vector<std::set<double>> seen(3);
    for (const DesignVector& x : asked) {
        for (std::size_t i = 0; i < 3; ++i) {
            seen[i].insert(x[i]);
        }
        EXPECT_NEAR(std::remainder(x[3], 0.005), 0, 1e-12);
        EXPECT_THAT(x[3], testing::AllOf(testing::Ge(0.06), testing::Le(0.163)));
    }
    EXPECT_THAT(seen[0], testing::ElementsAre(4, 5, 6, 7, 8, 9, 10, 11, 12));
    EXPECT_THAT(seen[1], testing::ElementsAre(0, 1, 2));
    EXPECT_THAT(seen[2], testing::ElementsAre(4, 6, 8, 10));
}

TEST_P(EveryAlgorithm, DependsOnTheSeedAndNotOnTheThreads) {
    const FormulaProblem problem = osy_problem();  // about 3 % of its space is feasible
    const WatchedSearch alone(problem, settings);
    const WatchedSearch on_eight(problem, settings, {.threads = 8});
    EXPECT_EQ(on_eight.sorted(), alone.sorted());
    EXPECT_EQ(front_of(on_eight.result), front_of(alone.result));
    settings.seed = 2;
    EXPECT_EQ(WatchedSearch(problem, settings).asked == alone.asked, GetParam() == "grid");
}

TEST_P(EveryAlgorithm, RunsWithOneToSixObjectivesInTheSmallestPopulation) {
    settings.population = 2;
    for (int objectives = 1; objectives <= 6; ++objectives) {
        const FormulaProblem problem("corners", unit_cube(6), objectives, [&](Values x) {
            std::vector<double> distances(objectives);
            std::ranges::transform(x.first(objectives), distances.begin(),
                                   [&](double one) { return x[0] + x[5] - 2 * one; });
            return evaluated(distances);
        });
        const SearchResult result = run_search(problem, settings);
        EXPECT_EQ(result.stop, StopReason::completed);
        EXPECT_GT(result.progress.hypervolume, 0);
        EXPECT_EQ(result.front.size() > 1, objectives > 1);
    }
}

class EverySearcher : public EveryAlgorithm {};
INSTANTIATE_TEST_SUITE_P(Algorithms, EverySearcher, testing::Values("hybrid", "nsga2", "de", "pso", "moead"),
                         algorithm_name);

TEST_P(EverySearcher, NearsKnownFrontsWhereSamplingDoesNot) {
    SearchSettings plain{.algorithms = {GetParam()}, .screening = false, .evaluations = 10'000};
    const StandardProblem zdt1 = standard_zdt(1);
    EXPECT_GT(volume_share(zdt1, plain), 0.9);
    EXPECT_GT(volume_share(standard_tnk(), plain), 0.97);
    plain.algorithms = {"lhs"};
    EXPECT_LT(volume_share(zdt1, plain), 0.1);
}

TEST_P(EverySearcher, GainsFromScreening) {
    const StandardProblem dtlz2 = standard_dtlz2();
    SearchSettings small{.algorithms = {GetParam()}, .evaluations = 1000};
    const double screened = volume_share(dtlz2, small);
    small.screening = false;
    EXPECT_GT(screened, 1.03 * volume_share(dtlz2, small));
}

TEST(Algorithms, DifferentialEvolutionFindsTheMinimumOfRosenbrocksValley) {
    const FormulaProblem problem("valley", real_variables({{-2, 2}, {-2, 2}, {-2, 2}}), 1, [](Values x) {
        return evaluated({100 * square(x[1] - square(x[0])) + square(1 - x[0]) + 100 * square(x[2] - square(x[1])) +
                          square(1 - x[1])});
    });
    const SearchResult result = run_search(problem, {.algorithms = {"de"}, .screening = false, .evaluations = 15'000});
    EXPECT_THAT(result.front.at(0).values, testing::Each(testing::DoubleNear(1, 1e-3)));
}

TEST(Algorithms, TheDefaultIsNotMisledByTheLocalFrontsOfZdt4) {
    EXPECT_GT(volume_share(standard_zdt(4), {.evaluations = 25'000}), 0.99);
}

TEST(Algorithms, ALatinSweepHasOneSampleInEachStratumAfterEachDoubling) {
    const WatchedSearch search(FormulaProblem("cube", unit_cube(4), 2, straight_trade_off),
                               {.algorithms = {"lhs"}, .islands = 3, .population = 5, .generations = 7});
    ASSERT_EQ(search.asked.size(), 1 + 15 * 8);
    for (const int count : {15, 30, 60, 120}) {
        std::set<std::vector<int>> orders;
        for (std::size_t i = 0; i < 4; ++i) {
            std::vector<int> strata;
            for (const DesignVector& x : std::span(search.asked).subspan(1, count)) {
                strata.push_back(static_cast<int>(x[i] * count));
            }
            EXPECT_EQ(std::set(strata.begin(), strata.end()).size(), count);
            orders.insert(strata);
        }
        EXPECT_EQ(orders.size(), 4) << "each variable has an order of its own";
    }
}

TEST(Algorithms, AGridSweepTakesEveryCombinationAndEnds) {
    const FormulaProblem problem(
        "grid", {{"x", VariableKind::real, "", 0, 1, 0, 0.5}, {"n", VariableKind::integer, "", 1, 100, 0, 1}}, 2,
        straight_trade_off);
    const WatchedSearch search(problem, {.algorithms = {"grid"}, .population = 3, .grid_levels = 3});
    std::vector<DesignVector> expected;
    for (const double x : {0.0, 0.5, 1.0}) {
        for (int n = 1; n <= 100; ++n) {
            expected.push_back({x, 1.0 * n});
        }
    }
    EXPECT_EQ(search.sorted(), expected);
    EXPECT_EQ(search.result.stop, StopReason::exhausted);
}

TEST(Algorithms, IslandsOfDifferentKindsHelpEachOther) {
    const StandardProblem zdt1 = standard_zdt(1);
    SearchSettings mixed{
        .algorithms = {"lhs", "de", "pso", "moead"}, .islands = 4, .population = 12, .evaluations = 1500};
    mixed.migration = {"fully_connected", 0.25, 1};
    const double together = volume_share(zdt1, mixed);
    mixed.migration.topology = "none";
    EXPECT_GT(together, volume_share(zdt1, mixed));
}

TEST(Migration, FollowsItsTopologyRateAndInterval) {
    const FormulaProblem problem("line", unit_cube(1), 1, {});
    std::vector<Members> populations(4);
    for (int island = 0; island < 4; ++island) {
        for (const double value : {10.0 * island + 1, 10.0 * island, 10.0 * island + 2, 99.0}) {
            populations[island].push_back({{value}, {0.5}, {{value}}});
        }
    }
    const auto arrivals = [&](const MigrationSettings& migration, int island, int generation) {
        const SearchSettings settings{.islands = 4, .population = 4, .migration = migration};
        std::vector<double> values;
        for (const Member& migrant :
             migrants_to({problem, settings, island, generation}, migration_topology(settings), populations)) {
            EXPECT_TRUE(migrant.traits.empty());
            values.push_back(migrant.design[0]);
        }
        return values;
    };
    using testing::ElementsAre;
    EXPECT_THAT(arrivals({"ring", 0.5, 3}, 0, 6), ElementsAre(30, 31));
    EXPECT_THAT(arrivals({"ring", 1, 3}, 2, 6), ElementsAre(10, 11, 12));
    EXPECT_THAT(arrivals({"ring", 0.5, 3}, 0, 7), ElementsAre());
    EXPECT_THAT(arrivals({"star", 1, 1}, 3, 1), ElementsAre(0, 1, 2));
    EXPECT_THAT(arrivals({"star", 1, 1}, 0, 1), ElementsAre(10, 11, 12, 20));
    EXPECT_THAT(arrivals({"fully_connected", 1, 1}, 3, 1), ElementsAre(0, 1, 2, 10));
    EXPECT_THAT(arrivals({"none", 1, 1}, 3, 1), ElementsAre());
    EXPECT_THAT(arrivals({"ring", 0, 1}, 3, 1), ElementsAre());
}

}  // namespace
}  // namespace fluxfront::test
