#include "optimizers/fitness.hpp"

#include <gmock/gmock.h>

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

}  // namespace
}  // namespace fluxfront
