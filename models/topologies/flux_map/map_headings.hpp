#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/tables/table_file.hpp"
#include "models/topologies/flux_map/map_points.hpp"

namespace fluxfront {

/// How a column ranks against others that give the same quantity.
enum class MapRole {
    listed,     ///< under one of the manual's headings; preferred to `described`
    described,  ///< by the words of its heading
    part,       ///< the teeth's share, say: summed with the other parts, unless a column gives the whole
    addition,   ///< a sleeve's loss, beside the magnets': always added
    both_sides  ///< of stator and rotor together: it counts as the stator's, unless columns give it for each
};

/// What a heading of a map file says.
struct MapHeading {
    MapQuantity quantity = MapQuantity::id;
    MapRole role = MapRole::listed;
    std::string unit;       ///< without its amplitude; may be empty, or unknown
    std::string amplitude;  ///< "peak", "rms", or empty
};

/// None for a column that a map does not need, or cannot place.
std::optional<MapHeading> read_map_heading(const TableColumn& column);

/// What a column that has no quantity is, if it is headed as a loss.
enum class OtherLoss { none, copper_dc, copper, total, figure, unknown };
OtherLoss other_loss_in(const TableColumn& column);

/// The heading that the manual recommends, such as "flux_d".
std::string name_of_quantity(MapQuantity quantity);
/// "A", "Wb", "Nm", "W" or "deg".
std::string unit_of_quantity(MapQuantity quantity);

struct MapColumn : MapHeading {
    const TableColumn* source = nullptr;
};

bool holds_flux_map(const Table& table);

/// The columns to read, with the losses of other tables that are at the same currents. Those that share a quantity are
/// to be summed. Throws InputError if one is missing, two rival each other, or a loss cannot be placed.
std::vector<MapColumn> find_map_columns(TableFile& file, const Table& table);

}  // namespace fluxfront
