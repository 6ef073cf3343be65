#pragma once

#include <span>

#include "optimizers/algorithms/algorithm.hpp"

namespace fluxfront {

// The operators keep variables on their levels. Choices are inherited or redrawn, never blended.

/// The better of two at random, from members that are sorted best first.
const Member& tournament_winner(const Members& members, Random& random);

/// Simulated binary crossover (Deb and Agrawal 1995) on half of the variables.
DesignVector crossed(std::span<const Variable> variables, DesignVector child, const DesignVector& mate, Random& random);

/// The mutant of differential evolution (Storn and Price 1997): base + factor (to - from).
struct DifferentialStep {
    const DesignVector& base;
    const DesignVector& from;
    const DesignVector& to;
    double factor = 0;
};

/// `target`, with each variable taken from the mutant by the chance `crossover`, and one for certain. Such steps follow
/// valleys and limits that run askew to the variables, as those of a machine do.
DesignVector stepped(std::span<const Variable> variables, DesignVector target, const DifferentialStep& step,
                     double crossover, Random& random);

/// Polynomial mutation (Deb and Goyal 1996). A variable with levels moves by at least one, unless a bound stops it.
double mutated_value(const Variable& variable, double value, Random& random);

/// Of one variable on average.
DesignVector mutated(std::span<const Variable> variables, DesignVector design, Random& random);

}  // namespace fluxfront
