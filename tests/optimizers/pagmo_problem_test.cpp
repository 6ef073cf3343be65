#include "optimizers/algorithms/pagmo_problem.hpp"

#include <gmock/gmock.h>
#include <pagmo/algorithms/gaco.hpp>
#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/algorithms/sade.hpp>
#include <pagmo/bfe.hpp>
#include <pagmo/problems/unconstrain.hpp>

#include "core/errors.hpp"
#include "tests/optimizers/standard_problems.hpp"

namespace fluxfront::test {
namespace {

using testing::DoubleNear;
using testing::ElementsAre;

/// Its maximum is 3 + sqrt(2): 7 turns of grade b, a length of 0.12, and x = y on the unit circle.
FormulaProblem mixed_maximum() {
    FormulaProblem problem("mixed",
                           {{"turns", VariableKind::integer, "", 4, 12, 0, 8},
                            {"x", VariableKind::real, "", 0, 2, 0, 1},
                            {"grade", VariableKind::categorical, "", 0, 2, 0, 0, {"a", "b", "c"}},
                            {"fixed", VariableKind::real, "", 3, 3, 0, 3},
                            {"length", VariableKind::real, "", 0.1, 0.143, 0.01, 0.1},
                            {"y", VariableKind::real, "", -1, 1, 0, 0}},
                           1, [](Values x) {
                               if (x[0] == 12) {
                                   throw EvaluationFailure("no mesh");
                               }
                               const double misfit = square(x[0] - 7) + square(x[2] - 1) + square(100 * x[4] - 12);
                               return x[5] < -0.5 ? evaluated({}, {x[5] + 0.5}, Outcome::unbuildable)
                                                  : evaluated({x[1] + x[5] + x[3] - 0.1 * misfit},
                                                              {1 - square(x[1]) - square(x[5])});
                           });
    problem.objective_list[0].maximize = true;
    return problem;
}

void expect_mixed_maximum(const FormulaProblem& problem, const pagmo::population& population, double tolerance) {
    const DesignVector best = design_of(problem.variables(), population.champion_x());
    EXPECT_THAT(best, ElementsAre(7, testing::_, 1, 3, DoubleNear(0.12, 1e-12), testing::_));
    EXPECT_TRUE(problem.evaluate(best).feasible());
    EXPECT_NEAR(problem.evaluate(best).metrics.at("f1"), 3 + std::sqrt(2), tolerance);
}

TEST(PagmoProblem, HasItsIntegersLastAndLeavesOutWhatIsFixed) {
    const FormulaProblem ours = mixed_maximum();
    const pagmo::problem problem = as_pagmo_problem(ours);
    EXPECT_THAT(problem.get_lb(), ElementsAre(0, -1, 0, 0, 0));
    EXPECT_THAT(problem.get_ub(), ElementsAre(2, 1, 8, 2, 4));
    EXPECT_EQ(problem.get_nix(), 3);
    EXPECT_EQ(problem.get_name(), "mixed");
    EXPECT_EQ(problem.get_thread_safety(), pagmo::thread_safety::constant);

    const DesignVector design = design_of(ours.variables(), std::vector{0.25, 7.0, 2.6, -3.0, 4.0});
    EXPECT_THAT(design, ElementsAre(7, 0.25, 0, 3, DoubleNear(0.14, 1e-12), 1));
    EXPECT_THAT(decision_vector_of(ours.variables(), design), ElementsAre(0.25, 1, 3, 0, 4));
    EXPECT_THROW(design_of(ours.variables(), std::vector(6, 0.0)), std::invalid_argument);
    EXPECT_THROW(design_of(ours.variables(), std::vector<double>(5, NAN)), std::invalid_argument);
}

TEST(PagmoProblem, RanksFailedAndUnbuildableDesignsByItsConstraintsAloneOrInABatch) {
    const pagmo::problem problem = as_pagmo_problem(std::make_shared<FormulaProblem>(mixed_maximum()), 2);
    const Points decisions = {{0.5, 0.5, 3, 1, 2}, {2, 0, 3, 1, 2}, {0, -1, 3, 1, 2}, {0, 0, 8, 1, 2}};
    const Points expected = {{-4, 0, 0}, {-5, 0, 3}, {missing_objective, 2, 0.5}, {missing_objective, 3, 0}};
    pagmo::vector_double batch;
    pagmo::vector_double one_by_one;
    for (std::size_t i = 0; i < decisions.size(); ++i) {
        const pagmo::vector_double fitness = problem.fitness(decisions[i]);
        EXPECT_THAT(fitness, testing::Pointwise(DoubleNear(1e-12), expected[i]));
        EXPECT_EQ(problem.feasibility_f(fitness), i == 0);
        batch.insert(batch.end(), decisions[i].begin(), decisions[i].end());
        one_by_one.insert(one_by_one.end(), fitness.begin(), fitness.end());
    }
    ASSERT_TRUE(problem.has_batch_fitness());
    EXPECT_EQ(pagmo::bfe()(problem, batch), one_by_one);
}

TEST(PagmoProblem, TakesAFixedDesign) {
    const FormulaProblem fixed("fixed", {}, 1, [](Values x) { return evaluated({5.0 + 1.0 * x.size()}); });
    EXPECT_THAT(as_pagmo_problem(fixed).fitness({0.3}), ElementsAre(5, 0, 0));
}

TEST(PagmoProblem, StockDifferentialEvolutionFindsAMixedMaximum) {
    const FormulaProblem problem = mixed_maximum();
    const pagmo::population first(pagmo::unconstrain(as_pagmo_problem(problem), "death penalty"), 40, 1);
    expect_mixed_maximum(problem, pagmo::sade(300, 2, 1, 0, 0, false, 1).evolve(first), 1e-3);
}

TEST(PagmoProblem, TheStockAntColonyTakesItsConstraintsAndItsBatches) {
    const FormulaProblem problem = mixed_maximum();
    pagmo::gaco colony(200, 20, 1, 0, 0.01, 1, 7, 100'000, 100'000, 0, false, 1);
    colony.set_bfe(pagmo::bfe());
    expect_mixed_maximum(problem, colony.evolve(pagmo::population(as_pagmo_problem(problem, 1), 100, 1)), 1e-2);
}

TEST(PagmoProblem, StockNsga2NearsTheFrontOfTnk) {
    const StandardProblem tnk = standard_tnk();
    const pagmo::population first(pagmo::unconstrain(as_pagmo_problem(tnk.problem), "death penalty"), 100, 1);
    const pagmo::population last = pagmo::nsga2(100, 0.95, 10, 0.5, 50, 1).evolve(first);
    EXPECT_GT(tnk.volume_of(last.get_f()) / tnk.true_volume, 0.97);
}

}  // namespace
}  // namespace fluxfront::test
