#pragma once

#include <span>
#include <vector>

#include "optimizers/evaluator.hpp"

namespace fluxfront {

/// Designs with their fitnesses.
struct Members {
    std::vector<DesignVector> designs;
    std::vector<Fitness> fitnesses;
};

// Both give designs that differ from each other and from all that were evaluated; fewer than `count` only where the
// space holds no more.

std::vector<DesignVector> first_designs(const Evaluator& evaluator, std::size_t count, bool with_start, Random& random);

/// Each child is the most promising of a brood. `parents` are sorted best first.
std::vector<DesignVector> offspring_of(const Members& parents, const Evaluator& evaluator, std::size_t count,
                                       Random& random);

}  // namespace fluxfront
