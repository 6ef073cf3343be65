#pragma once

#include <span>

#include "optimizers/search/search_result.hpp"

namespace fluxfront {

/// The index of the design with the least sum of objectives, each scaled from the front's best to its worst. With two,
/// that is the farthest from the line between the ends. Where it is an end itself, as on a front that is hollow, the
/// knee is the design nearest to the ideal point. The front must not be empty.
std::size_t knee_of(std::span<const EvaluatedDesign> front, std::span<const Objective> objectives);

}  // namespace fluxfront
