#pragma once

#include <optional>
#include <vector>

#include "models/topologies/flux_map/map_points.hpp"
#include "models/topologies/tabulated/tabulated_machine.hpp"

namespace fluxfront {

/// A map on the axes of a TabulatedMachine.
struct MapGrid {
    std::vector<double> id;
    std::vector<double> iq;
    std::vector<MapPoint> nodes;        ///< iq runs fastest
    std::optional<double> max_current;  ///< as TabulatedMachine::max_current

    CurrentTable table(MapQuantity quantity) const;
};

/// Folds the half plane of negative iq onto the other. Points that then fill a grid are kept as they are; others are
/// interpolated onto one. Adds to the map's notes. Throws InputError.
MapGrid grid_of_map(MapPoints& map);

/// A grid over the largest half circle of id <= 0 that scattered points surround. They have iq >= 0.
MapGrid resample_scattered(const MapPoints& map);

/// Averages points, currents too.
class MeanMapPoint {
public:
    void add(const MapPoint& point);
    MapPoint mean() const;

private:
    MapPoint sum_;
    int count_ = 0;
};

}  // namespace fluxfront
