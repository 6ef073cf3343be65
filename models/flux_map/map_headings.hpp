#pragma once

#include <optional>
#include <string>

#include "core/input/table.hpp"
#include "models/flux_map/map_points.hpp"

namespace fluxfront {

/// What a heading of a map file says.
struct MapHeading {
    MapQuantity quantity = MapQuantity::id;
    std::string unit;       ///< without its amplitude; may be empty, or unknown
    std::string amplitude;  ///< "peak", "rms", or empty
};

/// None for a column that a map does not need.
std::optional<MapHeading> read_map_heading(const TableColumn& column);

/// The heading that the manual recommends, such as "flux_d".
std::string name_of_quantity(MapQuantity quantity);
/// "A", "Wb", "Nm" or "W".
std::string unit_of_quantity(MapQuantity quantity);

}  // namespace fluxfront
