#include "optimizers/fitness.hpp"

#include <algorithm>
#include <numeric>

#include <pagmo/utils/multi_objective.hpp>

#include "optimizers/archive/dominance_tree.hpp"

namespace fluxfront {

Shortfall shortfall_of(const Evaluation& evaluation) {
    constexpr double largest_violation = 1e30;
    const int stages = static_cast<int>(Outcome::complete) - static_cast<int>(evaluation.outcome);
    return {static_cast<double>(stages), std::min(largest_violation, evaluation.violation())};
}

Fitness fitness_of(const Evaluation& evaluation, std::span<const Objective> objectives) {
    Fitness fitness{{}, shortfall_of(evaluation)};
    for (const Objective& objective : objectives) {
        const double value = evaluation.outcome == Outcome::complete ? evaluation.metrics.at(objective.metric) : 0;
        fitness.objectives.push_back(objective.maximize ? -value : value);
    }
    return fitness;
}

bool dominates(const Fitness& a, const Fitness& b) {
    if (!a.shortfall.none() || !b.shortfall.none()) {
        return a.shortfall < b.shortfall;
    }
    return a.objectives != b.objectives && nowhere_worse(a.objectives, b.objectives);
}

std::vector<std::string> constraint_keys(const Evaluation& evaluation) {
    std::vector<std::string> keys;
    const std::vector<ConstraintResult>& all = evaluation.constraints;
    for (auto one = all.begin(); one != all.end(); ++one) {
        const auto earlier = std::ranges::count(all.begin(), one, one->name, &ConstraintResult::name);
        keys.push_back(earlier == 0 ? one->name : one->name + " #" + std::to_string(earlier + 1));
    }
    return keys;
}

std::vector<std::size_t> rank_by_fitness(std::span<const Fitness> fitnesses) {
    std::vector<std::size_t> order(fitnesses.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(
        order, {}, [&](std::size_t i) { return std::pair(fitnesses[i].shortfall, fitnesses[i].objectives[0]); });
    std::vector<pagmo::vector_double> feasible;
    for (const std::size_t i : order) {
        if (fitnesses[i].shortfall.none()) {
            feasible.push_back(fitnesses[i].objectives);
        }
    }
    if (feasible.size() > 1 && feasible[0].size() > 1) {
        const std::vector<std::size_t> by_first_objective = order;
        std::ranges::transform(pagmo::sort_population_mo(feasible), order.begin(),
                               [&](std::size_t i) { return by_first_objective[i]; });
    }
    return order;
}

}  // namespace fluxfront
