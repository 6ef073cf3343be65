#pragma once

#include "models/topologies/tabulated/tabulated_machine.hpp"

namespace fluxfront {

/// Another length of the same laminations. The ends of the winding stay as they are.
struct StackChange {
    double from = 0;            ///< m
    double to = 0;              ///< m
    double end_share = 0;       ///< of the winding's length, at `from`
    double end_inductance = 0;  ///< H, which the tables include
};

/// Exact for a two-dimensional field. Inertia, windage and the paths of heat are taken to grow as the stack does.
void change_stack(TabulatedMachine& machine, const StackChange& change);

/// `ratio` times the turns in series, in the same copper: equal ampere-turns give the same field and the same losses.
void change_turns(TabulatedMachine& machine, double ratio);

}  // namespace fluxfront
