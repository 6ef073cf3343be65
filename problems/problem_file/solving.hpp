#pragma once

#include "problems/problem_file/definition.hpp"

namespace fluxfront {

/// With the worst cases that goals name. The machine and its maps are those of the nominal design.
SolvedDesign solve_problem(const ProblemDefinition& problem, std::span<const double> design, EvaluationScope scope);

/// Somewhere within the tolerances. Goals on a worst case hold for the plain metric here.
Evaluation evaluate_with_offsets(const ProblemDefinition& problem, std::span<const double> design,
                                 const Offsets& offsets);

/// Throws InputError, at the key behind it, if the design has a defect or cannot be built.
std::unique_ptr<Machine> build_candidate(const ProblemDefinition& problem, const Candidate& candidate);

}  // namespace fluxfront
