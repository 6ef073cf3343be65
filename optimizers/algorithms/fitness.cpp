#include "optimizers/algorithms/fitness.hpp"

#include <algorithm>
#include <map>
#include <string_view>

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
    std::map<std::string_view, int> counts;
    for (const ConstraintResult& one : evaluation.constraints) {
        const int count = ++counts[one.name];
        keys.push_back(count == 1 ? one.name : one.name + " #" + std::to_string(count));
    }
    return keys;
}

}  // namespace fluxfront
