#pragma once

#include <array>
#include <vector>

#include "core/numerics/hermite_grid.hpp"
#include "models/dq_field/map_node.hpp"

namespace fluxfront {

/// The currents [A, peak] at which maps are first solved. Both lists rise.
struct MapAxes {
    double tolerance = 0;  ///< the doubt in the losses, as doubt_along has it, over which more currents are solved
    std::vector<double> armature;     ///< for -id and for iq, from 0
    std::vector<double> field = {0};  ///< only 0 without a field winding
};

/// Readings over -id and iq, at one field current and one remanence. All grids have the same axes.
struct MapPlane {
    using Grids = std::array<HermiteGrid, MapReadings::set_count>;

    Grids values;
    Grids by_field;  ///< 0 where the slopes are not known; empty without a field winding
};

/// Solves the grid of the armature's currents, and then more points wherever the losses between them are in doubt.
MapPlane solve_map_plane(DqField& field, const MachineLaws& laws, const MapAxes& axes, double field_current,
                         double remanence);

}  // namespace fluxfront
