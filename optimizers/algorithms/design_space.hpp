#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "optimizers/algorithms/random.hpp"
#include "problems/search_problem.hpp"

namespace fluxfront {

struct DesignHash {
    std::size_t operator()(const DesignVector& design) const;
};

/// How many values a variable can take; 0 for a continuum.
double level_count(const Variable& variable);

/// A variable's range as 0 to 1, in which each of its levels has an equal share. `value_at` gives an allowed value
/// for any position, and always the very same number for one level.
double position_of(const Variable& variable, double value);
double value_at(const Variable& variable, double position);

/// How many designs there are; infinite with a continuum.
double design_count(std::span<const Variable> variables);

/// The nearest design within the ranges and on the levels.
DesignVector allowed_design(std::span<const Variable> variables, DesignVector design);

DesignVector start_design(std::span<const Variable> variables);

std::vector<DesignVector> latin_hypercube(std::span<const Variable> variables, std::size_t count, Random& random);

/// A random design that is not `taken`; none if every design is.
std::optional<DesignVector> fresh_design(std::span<const Variable> variables,
                                         const std::function<bool(const DesignVector&)>& taken, Random& random);

}  // namespace fluxfront
