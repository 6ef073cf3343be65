#pragma once

#include <vector>

#include "core/tables/table_file.hpp"
#include "models/topologies/flux_map/map_headings.hpp"

namespace fluxfront {

struct MapColumn : MapHeading {
    const TableColumn* source = nullptr;
};

bool holds_flux_map(const Table& table);

/// The columns to read, with the losses of other tables that are at the same currents. Those that share a quantity are
/// to be summed. Throws InputError if one is missing, two rival each other, or a loss cannot be placed.
std::vector<MapColumn> find_map_columns(TableFile& file, const Table& table);

}  // namespace fluxfront
