#pragma once

#include "models/electromagnetics/machine_laws.hpp"
#include "models/electromagnetics/map_node.hpp"

namespace fluxfront {

/// Estimates the interpolation error of the losses along an edge of a table, as a share of the total loss, at the
/// speeds where it is worst. The error in a single kind of loss counts a fifth, relative to that loss or to a tenth of
/// the total, whichever is larger. The result is 0 at currents that control never uses. `laws` must have a drive, whose
/// limit is `max_current` [A].
double doubt_along(const MapEdge& edge, const MachineLaws& laws, double max_current);

}  // namespace fluxfront
