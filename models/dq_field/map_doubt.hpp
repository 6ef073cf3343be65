#pragma once

#include <functional>

#include "models/dq_field/map_node.hpp"

namespace fluxfront {

/// A straight way between two neighbouring points of a map.
struct MapEdge {
    Currents middle;
    std::function<MapNode(double)> node_at;  ///< as the map now has it, by the share of the way
};

/// How far the map's losses may be off along an edge, as a share of the total, at the speeds where that is worst. A
/// doubt in one kind of loss counts a fifth, of that kind or of a tenth of the total. It is 0 where control never goes.
/// `max_current` [A] is the maps' range, and `full_flux` [Wb] the flux linkage with all of it on q.
double doubt_along(const MapEdge& edge, const MachineLaws& laws, double max_current, double full_flux);

}  // namespace fluxfront
