#include "optimizers/algorithms/variation.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {
namespace {

constexpr double crossover_index = 10;
constexpr double mutation_index = 10;

}  // namespace

const Member& tournament_winner(const Members& members, Random& random) {
    const std::size_t first = random_index(random, members.size());
    return members[std::min(first, random_index(random, members.size()))];
}

DesignVector crossed(std::span<const Variable> variables, DesignVector child, const DesignVector& mate,
                     Random& random) {
    for (std::size_t i = 0; i < variables.size(); ++i) {
        if (child[i] == mate[i] || random_share(random) < 0.5) {
            continue;
        }
        const double u = random_share(random);
        const double spread = std::pow(u < 0.5 ? 2 * u : 0.5 / (1 - u), 1 / (crossover_index + 1));
        const double side = random_share(random) < 0.5 ? -1 : 1;
        const double a = position_of(variables[i], child[i]);
        const double b = position_of(variables[i], mate[i]);
        const bool blend = variables[i].kind != VariableKind::categorical;
        child[i] = blend ? value_at(variables[i], (a + b + side * spread * (a - b)) / 2) : mate[i];
    }
    return child;
}

DesignVector stepped(std::span<const Variable> variables, DesignVector target, const DifferentialStep& step,
                     double crossover, Random& random) {
    const std::size_t certain = random_index(random, variables.size());
    for (std::size_t i = 0; i < variables.size(); ++i) {
        const Variable& variable = variables[i];
        if (i != certain && random_share(random) >= crossover) {
            continue;
        }
        if (step.from[i] == step.to[i]) {
            target[i] = step.base[i];
        } else if (variable.kind == VariableKind::categorical) {
            target[i] = random_share(random) < step.factor ? step.to[i] : step.base[i];
        } else {
            const double difference = position_of(variable, step.to[i]) - position_of(variable, step.from[i]);
            target[i] = value_at(variable, position_of(variable, step.base[i]) + step.factor * difference);
        }
    }
    return target;
}

double mutated_value(const Variable& variable, double value, Random& random) {
    if (variable.kind == VariableKind::categorical) {
        return value_at(variable, random_share(random));
    }
    const double levels = level_count(variable);
    const double distance =
        std::max(1 - std::pow(random_share(random), 1 / (mutation_index + 1)), levels > 0 ? 1 / levels : 0);
    return value_at(variable, position_of(variable, value) + (random_share(random) < 0.5 ? -distance : distance));
}

DesignVector mutated(std::span<const Variable> variables, DesignVector design, Random& random) {
    const double chance = std::min(0.5, 1 / static_cast<double>(variables.size()));
    for (std::size_t i = 0; i < variables.size(); ++i) {
        if (random_share(random) < chance) {
            design[i] = mutated_value(variables[i], design[i], random);
        }
    }
    return design;
}

}  // namespace fluxfront
