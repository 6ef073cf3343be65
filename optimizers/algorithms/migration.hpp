#pragma once

#include <vector>

#include "optimizers/algorithms/algorithm.hpp"

namespace fluxfront {

/// The best members of an island's neighbours that it lacks, without their traits; none unless this generation begins
/// with a migration.
Members migrants_to(const IslandContext& context, const std::vector<Members>& populations);

}  // namespace fluxfront
