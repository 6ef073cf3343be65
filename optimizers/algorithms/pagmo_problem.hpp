#pragma once

#include <memory>
#include <span>
#include <vector>

#include "optimizers/algorithms/fitness.hpp"

namespace pagmo {
class problem;
}

namespace fluxfront {

/// The problem for pagmo's algorithms, islands and batch evaluators. It is thread-safe, and its batch_fitness runs on
/// `threads` (0: one for each processor allowed). pagmo cannot serialise it.
///
/// The decision vector holds the continuous variables in SI, and then the integer, stepped and categorical ones as the
/// index of their level. Variables that cannot vary are left out. A value beyond the bounds or between two levels
/// counts as the nearest allowed one.
///
/// The fitness vector is that of fitness_vector_of. So the problem always has two inequality constraints, and an
/// algorithm that takes none needs pagmo::unconstrain. Whatever an evaluation throws is that design's failure.
pagmo::problem as_pagmo_problem(std::shared_ptr<const SearchProblem> problem, int threads = 0);

/// The same for a problem that outlives the result and all its copies.
pagmo::problem as_pagmo_problem(const SearchProblem& problem, int threads = 0);

/// The design that SearchProblem::evaluate takes. Throws std::invalid_argument for a wrong length, or a NaN.
DesignVector design_of(std::span<const Variable> variables, std::span<const double> decision_vector);
/// Of a batch, in which the decision vectors follow each other.
std::vector<DesignVector> designs_of(std::span<const Variable> variables, std::span<const double> decision_vectors);
std::vector<double> decision_vector_of(std::span<const Variable> variables, const DesignVector& design);

/// The objectives, negated where they are maximised, and then two values that are not positive for a feasible design:
/// the stages of its evaluation that were left undone, and the sum of its scaled violations. The objectives of a design
/// that has none are `missing_objective`.
std::vector<double> fitness_vector_of(const Fitness& fitness);
Fitness fitness_from_vector(std::span<const double> fitness_vector);

inline constexpr std::size_t shortfall_constraints = 2;

/// Worse than any real one, yet finite, since penalty methods compute with it.
inline constexpr double missing_objective = 1e30;

}  // namespace fluxfront
