#pragma once

#include "problems/analysis/torque_map.hpp"

namespace fluxfront {

/// A row for each cell: its variables, the mean torque, the ripple and each harmonic, or else why it has none.
std::string torque_map_csv(const Problem& problem, const std::vector<std::size_t>& axes,
                           const std::vector<TorqueMapCell>& cells);

}  // namespace fluxfront
