#include "optimizers/surrogate/forecast.hpp"

#include <array>
#include <cmath>

#include <gtest/gtest.h>

#include "optimizers/algorithms/design_space.hpp"
#include "tests/optimizers/formula_problem.hpp"

namespace fluxfront {
namespace {

TEST(Forecast, GuessesUnseenDesignsOfASmoothProblem) {
    const test::FormulaProblem problem("smooth", test::real_variables({{0, 1}, {0, 1}, {3, 3}}), 1, [](test::Values x) {
        return x[1] > 0.8 ? Evaluation{Outcome::unbuildable}
                          : test::evaluated({std::sin(2 * x[0]) + x[1]}, {x[0] - 0.3});
    });
    Random random(1);
    std::deque<EvaluatedDesign> history;
    for (const DesignVector& design : latin_hypercube(problem.variables(), 100, random)) {
        history.push_back({.values = design, .evaluation = problem.evaluate(design)});
    }
    const Forecast forecast(problem, history, 200);
    const auto guess = [&](const DesignVector& design) { return forecast.of(std::array{&design}).at(0); };
    EXPECT_NEAR(guess({0.6, 0.4, 3}).objectives[0], std::sin(1.2) + 0.4, 2e-3);
    EXPECT_TRUE(guess({0.6, 0.4, 3}).shortfall.none());
    EXPECT_NEAR(guess({0.2, 0.4, 3}).shortfall.violation, 0.1, 0.01);
    EXPECT_GT(guess({0.6, 0.93, 3}).shortfall.stages, 0);
}

}  // namespace
}  // namespace fluxfront
