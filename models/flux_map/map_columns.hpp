#pragma once

#include <string>

#include "core/input/table.hpp"
#include "models/flux_map/map_points.hpp"

namespace fluxfront {

/// What the keys of `machine.map` say of the file. Empty where they say nothing.
struct MapHints {
    std::string current_unit;
    std::string flux_unit;
    std::string amplitude;
    std::string axes;
    int pole_pairs = 1;

    bool operator==(const MapHints&) const = default;
};

/// Finds the columns, and gives their rows as peak values in SI, still on the file's axes. Throws InputError.
MapPoints read_map_columns(const Table& table, const MapHints& hints);

}  // namespace fluxfront
