#pragma once

#include <vector>

#include "models/topologies/flux_map/map_grid.hpp"

namespace fluxfront {

/// Leaves in each total of iron loss only what its parts do not hold, and drops a total that is their sum. With
/// `parts_win`, any part stands for the whole. Throws InputError if the parts exceed their total.
void separate_iron_losses(MapPoints& map, bool parts_win);

/// Iron loss that is not split by its cause has the exponent 0.
std::vector<TabulatedLoss> losses_in(const MapPoints& map, const MapGrid& grid);

}  // namespace fluxfront
