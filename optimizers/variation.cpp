#include "optimizers/variation.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {
namespace {

constexpr double differential_share = 0.5;
constexpr double crossover_index = 10;
constexpr double mutation_index = 10;
constexpr double differential_rate = 0.8;

const DesignVector& tournament_winner(std::span<const DesignVector> population, Random& random) {
    const std::size_t first = random_index(random, population.size());
    return population[std::min(first, random_index(random, population.size()))];
}

/// Simulated binary crossover (Deb and Agrawal 1995) on half of the variables.
DesignVector crossed(std::span<const Variable> variables, std::span<const DesignVector> population, Random& random) {
    DesignVector child = tournament_winner(population, random);
    const DesignVector& mate = tournament_winner(population, random);
    for (std::size_t i = 0; i < variables.size(); ++i) {
        if (random_share(random) < 0.5 || child[i] == mate[i]) {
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

/// A step along the difference of two members (Storn and Price 1997). It follows valleys and constraint boundaries that
/// run askew to the variables, as those of a machine do.
DesignVector stepped(std::span<const Variable> variables, std::span<const DesignVector> population, Random& random) {
    DesignVector child = tournament_winner(population, random);
    const DesignVector& from = population[random_index(random, population.size())];
    const DesignVector& to = tournament_winner(population, random);
    const double length = 0.2 + 0.7 * random_share(random);
    for (std::size_t i = 0; i < variables.size(); ++i) {
        const Variable& variable = variables[i];
        if (random_share(random) >= differential_rate || from[i] == to[i]) {
            continue;
        }
        if (variable.kind == VariableKind::categorical) {
            child[i] = random_share(random) < length ? to[i] : child[i];
        } else {
            const double difference = position_of(variable, to[i]) - position_of(variable, from[i]);
            child[i] = value_at(variable, position_of(variable, child[i]) + length * difference);
        }
    }
    return child;
}

/// Polynomial mutation (Deb and Goyal 1996). A variable with levels moves by at least one.
double mutated(const Variable& variable, double value, Random& random) {
    if (variable.kind == VariableKind::categorical) {
        return value_at(variable, random_share(random));
    }
    const double levels = level_count(variable);
    const double distance =
        std::max(1 - std::pow(random_share(random), 1 / (mutation_index + 1)), levels > 0 ? 1 / levels : 0);
    return value_at(variable, position_of(variable, value) + (random_share(random) < 0.5 ? -distance : distance));
}

}  // namespace

DesignVector breed(std::span<const Variable> variables, std::span<const DesignVector> population, Random& random) {
    DesignVector child = random_share(random) < differential_share ? stepped(variables, population, random)
                                                                   : crossed(variables, population, random);
    const double mutation_chance = std::min(0.5, 1 / static_cast<double>(variables.size()));
    for (std::size_t i = 0; i < variables.size(); ++i) {
        if (random_share(random) < mutation_chance) {
            child[i] = mutated(variables[i], child[i], random);
        }
    }
    return child;
}

}  // namespace fluxfront
