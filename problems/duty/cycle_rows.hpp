#pragma once

#include <vector>

#include "problems/duty/cycle_columns.hpp"

namespace fluxfront {

/// The values of a cycle file's columns, in SI. `cycle.time` holds the distances of a route.
struct CycleRows {
    Cycle cycle;
    std::vector<double> stops;  ///< s, of a route; empty without such a column
    Table places;               ///< the file, and the line of each row of the cycle
};

/// Leaves out the rows in which a sensor gave nothing, turns power into torque, and periods into instants. With
/// `bridge`, blank cells count as such rows too. Throws InputError.
CycleRows read_cycle_rows(TableFile& file, const Table& table, const CycleColumns& columns, bool bridge);

}  // namespace fluxfront
