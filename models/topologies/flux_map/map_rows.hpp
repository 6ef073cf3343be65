#pragma once

#include <optional>
#include <string>

#include "core/tables/table_file.hpp"
#include "models/topologies/flux_map/map_points.hpp"

namespace fluxfront {

/// What the keys of `machine.map` say of the file. Empty where they say nothing.
struct MapHints {
    std::string current_unit;
    std::string flux_unit;
    std::string amplitude;
    std::string axes;
    std::string columns;
    int pole_pairs = 1;
    std::optional<double> stack_length;  ///< m

    bool operator==(const MapHints&) const = default;
};

/// Gives the rows by id and iq, as peak values in SI, still on the file's axes. Throws InputError.
MapPoints read_map_rows(TableFile& file, const Table& table, const MapHints& hints);

}  // namespace fluxfront
