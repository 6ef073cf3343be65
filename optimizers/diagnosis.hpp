#pragma once

#include <span>
#include <vector>

#include "optimizers/search_result.hpp"

namespace fluxfront {

/// The commonest first.
std::vector<FailureTally> tally_failures(std::span<const EvaluatedDesign> history);

/// The first of the designs with the least shortfall. The history must not be empty.
const EvaluatedDesign& nearest_miss_of(std::span<const EvaluatedDesign> history);

/// Every constraint that was ever broken: first those that the nearest miss breaks, then the most often broken.
std::vector<BlockingConstraint> blocking_constraints(std::span<const EvaluatedDesign> history);

}  // namespace fluxfront
