#pragma once

#include <span>
#include <vector>

#include "optimizers/algorithms/fitness.hpp"

namespace fluxfront {

/// For each point, 0 if no other dominates it, and otherwise one more than the highest of those that do.
std::vector<std::size_t> dominance_ranks(const std::vector<std::vector<double>>& points);

/// Indices, best first: the feasible by non-dominated rank and crowding (Deb et al. 2002), then the rest by shortfall.
std::vector<std::size_t> rank_by_fitness(std::span<const Fitness> fitnesses);

}  // namespace fluxfront
