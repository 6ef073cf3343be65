#pragma once

#include <span>
#include <vector>

#include "optimizers/algorithms/random.hpp"
#include "optimizers/archive/dominance_tree.hpp"
#include "optimizers/surrogate/prediction.hpp"

namespace fluxfront {

/// The indices of the `count` candidates, at most, that are expected to add most to the front's hypervolume together.
/// Where the gains are used up, each further round picks from the rest as if none had been chosen.
std::vector<std::size_t> gaining_batch(std::span<const Prediction> candidates, std::span<const FrontPoint> front,
                                       std::size_t count, Random& random, int rounds = 1);

/// The same, but where too few promise any gain, the rest are those nearest to feasible, kept apart from each other.
std::vector<std::size_t> infill_batch(std::span<const Variable> variables, std::span<const Prediction> candidates,
                                      std::span<const FrontPoint> front, std::size_t count, Random& random);

}  // namespace fluxfront
