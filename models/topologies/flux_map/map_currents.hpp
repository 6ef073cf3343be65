#pragma once

#include "models/topologies/flux_map/map_points.hpp"

// Maps that are not by id and iq alone.

namespace fluxfront {

/// Gives each point id and iq from its current and its angle. Programs count that angle from either axis and in either
/// sense, and the flux linkages tell which. Throws InputError if they fit none.
void resolve_polar_currents(MapPoints& map);

/// Leaves one point for each pair of currents: the mean over the rotor's positions, which must span whole periods of
/// the ripple. The swing of the torque gives its ripple, unless a column does.
void average_over_position(MapPoints& map);

}  // namespace fluxfront
