#pragma once

#include <array>
#include <vector>

#include "core/numerics/hermite_grid.hpp"
#include "models/electromagnetics/node_solver.hpp"

namespace fluxfront {

/// Readings over u and v, at one field current and one remanence. All grids have the same axes.
struct MapPlane {
    using Grids = std::array<HermiteGrid, MapReadings::set_count>;

    Grids values;
    Grids by_field;  ///< 0 where the slopes are not known; empty without a field winding
};

/// Solves the grid of the armature's currents, and then more points wherever the interpolated losses
/// may be too far off.
MapPlane solve_map_plane(NodeSolver& nodes);

}  // namespace fluxfront
