#pragma once

#include <vector>

#include "optimizers/algorithms/algorithm.hpp"

namespace pagmo {
class topology;
}

namespace fluxfront {

/// Who sends to whom. A ring sends one way, and the first island is the hub of a star.
pagmo::topology migration_topology(const SearchSettings& settings);

/// The best members of an island's neighbours that it lacks, without their traits; none unless this generation begins
/// with a migration. pagmo's own policies refuse a problem with both constraints and several objectives.
Members migrants_to(const IslandContext& context, const pagmo::topology& topology,
                    const std::vector<Members>& populations);

}  // namespace fluxfront
