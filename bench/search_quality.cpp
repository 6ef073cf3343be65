// The hypervolume that the search reaches on small budgets, beside that of pagmo's NSGA-II with a penalty.
// Usage: search_quality [SEEDS]

#include <algorithm>
#include <limits>

#include <fmt/format.h>
#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/population.hpp>

#include "optimizers/archive/archive.hpp"
#include "optimizers/design_space.hpp"
#include "optimizers/fitness.hpp"
#include "optimizers/search.hpp"
#include "tests/optimizers/benchmark_problems.hpp"

namespace fluxfront {
namespace {

using Points = std::vector<std::vector<double>>;

constexpr int designs_per_generation = 48;

/// Objective space is scaled from `best` (0) to `worst` (1), and the reference point lies at 1.1.
struct Benchmark {
    test::FormulaProblem problem;
    std::vector<double> best;
    std::vector<double> worst;
};

/// Keeps every feasible result, as the search's archive does.
struct PenalizedProblem {
    const SearchProblem* problem = nullptr;
    Points* feasible = nullptr;

    pagmo::vector_double fitness(const pagmo::vector_double& positions) const {
        DesignVector design(positions.size());
        std::ranges::transform(problem->variables(), positions, design.begin(), value_at);
        const auto [objectives, shortfall] = fitness_of(problem->evaluate(design), problem->objectives());
        if (!shortfall.none()) {
            return pagmo::vector_double(objectives.size(), 1e6 * (1 + 1e3 * shortfall.stages + shortfall.violation));
        }
        feasible->push_back(objectives);
        return objectives;
    }
    std::pair<pagmo::vector_double, pagmo::vector_double> get_bounds() const {
        return {pagmo::vector_double(problem->variables().size(), 0),
                pagmo::vector_double(problem->variables().size(), 1)};
    }
    std::size_t get_nobj() const { return problem->objectives().size(); }
};

Points stock_front(const SearchProblem& problem, int generations, unsigned seed) {
    Points feasible;
    const double mutation_chance = 1.0 / static_cast<double>(problem.variables().size());
    pagmo::nsga2(generations, 0.9, 15, mutation_chance, 20, seed)
        .evolve(pagmo::population(PenalizedProblem{&problem, &feasible}, designs_per_generation, seed));
    return feasible;
}

Points own_front(const SearchProblem& problem, int generations, unsigned seed) {
    Points points;
    for (const EvaluatedDesign& design :
         run_search(problem, {{"hybrid"}, 2, designs_per_generation / 2, generations, seed}, {.threads = 1}).front) {
        points.push_back(fitness_of(design.evaluation, problem.objectives()).objectives);
    }
    return points;
}

template <class Search>
std::string volumes_text(const Benchmark& benchmark, int generations, int seeds, Search search) {
    std::vector<double> volumes;
    for (int seed = 1; seed <= seeds; ++seed) {
        Points points = search(benchmark.problem, generations, seed);
        for (std::vector<double>& point : points) {
            for (std::size_t k = 0; k < point.size(); ++k) {
                point[k] = (point[k] - benchmark.best[k]) / (benchmark.worst[k] - benchmark.best[k]);
            }
        }
        volumes.push_back(dominated_volume(points, {1.1, 1.1}));
    }
    std::ranges::sort(volumes);
    return fmt::format("{:.3f} ({:.3f})", volumes[volumes.size() / 2], volumes[0]);
}

void print_table(int seeds) {
    const Benchmark benchmarks[] = {{test::osy_problem(), {-274, 4}, {-42, 76}},
                                    {test::tnk_problem(), {0.04, 0.04}, {1.04, 1.04}},
                                    {test::zdt1_problem(), {0, 0}, {1, 1}},
                                    {test::cantilever_problem(), {200, 0}, {1500, 0.06}},
                                    {test::cantilever_problem(0.01), {200, 0}, {1500, 0.06}}};
    fmt::print("| problem | evaluations | Fluxfront: median (worst) | pagmo's NSGA-II |\n|---|---|---|---|\n");
    for (const Benchmark& benchmark : benchmarks) {
        for (const int generations : {9, 39}) {
            fmt::print("| {} | {} | {} | {} |\n", benchmark.problem.name(), designs_per_generation * (generations + 1),
                       volumes_text(benchmark, generations, seeds, own_front),
                       volumes_text(benchmark, generations, seeds, stock_front));
        }
    }
}

}  // namespace
}  // namespace fluxfront

int main(int argc, char** argv) {
    fluxfront::print_table(argc > 1 ? std::max(1, std::atoi(argv[1])) : 11);
}
