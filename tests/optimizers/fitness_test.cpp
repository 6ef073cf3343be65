#include "optimizers/algorithms/fitness.hpp"

#include <random>

#include <gmock/gmock.h>
#include <pagmo/utils/multi_objective.hpp>

#include "optimizers/algorithms/ranking.hpp"
#include "tests/optimizers/formula_problem.hpp"

namespace fluxfront {
namespace {

TEST(Fitness, RanksByFrontThenOutcomeThenViolation) {
    const std::vector<Objective> objectives = {{"f1"}, {"f2", true}};
    std::vector<Fitness> fitnesses;
    for (const Evaluation& evaluation :
         {Evaluation{}, test::evaluated({}, {-0.1}, Outcome::unbuildable), test::evaluated({}, {-1}, Outcome::rejected),
          test::evaluated({0, 9}, {-9}), test::evaluated({5, 0}, {-2}), test::evaluated({1, 1}),
          test::evaluated({1, 2})}) {
        fitnesses.push_back(fitness_of(evaluation, objectives));
    }
    EXPECT_THAT(rank_by_fitness(fitnesses), testing::ElementsAre(6, 5, 4, 3, 2, 1, 0));
}

TEST(Fitness, RanksAndCrowdsAsPagmoDoes) {
    std::mt19937 random(1);
    for (const std::size_t objectives : {2, 3, 6}) {
        std::vector<std::vector<double>> points(300, std::vector<double>(objectives));
        for (std::vector<double>& point : points) {
            std::ranges::generate(point, [&] { return std::uniform_real_distribution()(random); });
        }
        std::ranges::sort(points);
        std::vector<Fitness> fitnesses(points.size());
        std::ranges::transform(points, fitnesses.begin(), [](const auto& point) { return Fitness{point}; });
        EXPECT_THAT(rank_by_fitness(fitnesses), testing::ElementsAreArray(pagmo::sort_population_mo(points)));

        for (std::vector<double>& point : points) {  // with ties and duplicates
            std::ranges::generate(point, [&] { return random() % 5; });
        }
        EXPECT_THAT(dominance_ranks(points),
                    testing::ElementsAreArray(std::get<3>(pagmo::fast_non_dominated_sorting(points))));
    }
}

}  // namespace
}  // namespace fluxfront
