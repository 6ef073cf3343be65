#pragma once

#include <vector>

#include "optimizers/algorithms/islands.hpp"
#include "optimizers/surrogate/prediction.hpp"

namespace fluxfront {

/// The next batch of `algorithm: surrogate`. Islands search models of the evaluations so far, from these populations
/// on, and the batch is chosen from all that they try. It follows from the arguments alone, whatever the threads.
/// Updates the hyperparameters. Throws Stopped once the breeding is `stopping`.
Offspring surrogate_offspring(const SearchProblem& problem, const SearchSettings& settings,
                              const std::vector<Members>& populations, int generation, const BreedingContext& breeding,
                              Hyperparameters& hyperparameters, int threads);

}  // namespace fluxfront
