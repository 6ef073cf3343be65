#pragma once

#include "core/tables/table_file.hpp"
#include "models/topologies/tabulated/tabulated_machine.hpp"

namespace fluxfront {

/// Whether a table gives an efficiency or a loss over speed and torque: with a row for each point, or as a matrix.
bool holds_efficiency_map(const Table& table);

/// Its `loss_map` and notes. Throws InputError.
TabulatedMachine read_efficiency_map(TableFile& file, const Table& table);

}  // namespace fluxfront
