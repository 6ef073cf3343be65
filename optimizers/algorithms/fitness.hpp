#pragma once

#include <compare>
#include <span>
#include <string>
#include <vector>

#include "problems/search_problem.hpp"

namespace fluxfront {

/// How far a design is from feasible. The order is that of constraint domination: first how far its evaluation came,
/// then by how much it breaks the constraints that it reached.
struct Shortfall {
    double stages = 0;  ///< left undone
    double violation = 0;

    bool none() const { return stages == 0 && violation == 0; }
    auto operator<=>(const Shortfall&) const = default;  // NOLINT(modernize-use-nullptr): a false alarm
};

Shortfall shortfall_of(const Evaluation& evaluation);

struct Fitness {
    std::vector<double> objectives;  ///< all to be minimised; zero unless the evaluation is complete
    Shortfall shortfall;
};

Fitness fitness_of(const Evaluation& evaluation, std::span<const Objective> objectives);

/// Constraint domination (Deb et al. 2002): the lesser shortfall wins, and among the feasible, Pareto dominance.
bool dominates(const Fitness& a, const Fitness& b);

/// A name for each constraint that tells two limits on one metric apart: "mass", then "mass #2".
std::vector<std::string> constraint_keys(const Evaluation& evaluation);

}  // namespace fluxfront
