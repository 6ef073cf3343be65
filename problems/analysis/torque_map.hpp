#pragma once

#include "problems/duty/rated_point.hpp"
#include "problems/problem_file/problem.hpp"

namespace fluxfront {

/// One design in a grid of designs, each solved at its rated point.
struct TorqueMapCell {
    DesignVector design;
    std::optional<SolvedPoint> rated;
    std::string reason;  ///< why it has none
};

/// The indices of the named variables; with no names, of the barriers' angles. Throws InputError unless there are one
/// or two, each with a range, and the problem has a rated point.
std::vector<std::size_t> torque_map_axes(const Problem& problem, const std::vector<std::string>& names);

/// A grid over those variables' ranges, with the others as in `design`. The last axis varies fastest.
std::vector<TorqueMapCell> torque_map_grid(const Problem& problem, const DesignVector& design,
                                           const std::vector<std::size_t>& axes, int steps);

void solve_cell(const Problem& problem, TorqueMapCell& cell);

}  // namespace fluxfront
