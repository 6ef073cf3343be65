#pragma once

#include "models/electromagnetics/machine_laws.hpp"
#include "models/electromagnetics/map_node.hpp"

namespace fluxfront {

/// How far the map's losses may be off along an edge, as a share of the total, at the speeds where that is worst. A
/// doubt in one kind of loss counts a fifth, of that kind or of a tenth of the total. It is 0 where control never goes.
/// The laws are those on a drive, and `max_current` [A] is its limit.
double doubt_along(const MapEdge& edge, const MachineLaws& laws, double max_current);

}  // namespace fluxfront
