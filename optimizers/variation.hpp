#pragma once

#include <span>

#include "optimizers/design_space.hpp"

namespace fluxfront {

/// One child of a population that is sorted best first: by simulated binary crossover or by a differential step, then
/// by polynomial mutation. Choices are inherited or redrawn, never blended.
DesignVector breed(std::span<const Variable> variables, std::span<const DesignVector> population, Random& random);

}  // namespace fluxfront
