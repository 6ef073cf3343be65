#pragma once

#include "app/commands.hpp"
#include "problems/control/controller.hpp"
#include "problems/problem_file/problem.hpp"

// The flags that name an operating point.

namespace fluxfront {

/// As far as it needs no machine.
OperatingPoint point_from_flags(const Arguments& arguments);

/// With the currents that --torque asks for. Throws OutOfReach if there are none.
OperatingPoint point_for_model(OperatingPoint point, const Arguments& arguments, const Problem& problem, Machine& model,
                               const std::optional<Drive>& drive);

/// What delivers --torque. Throws OutOfReach if nothing does.
Setpoint setpoint_from_flags(const OperatingPoint& point, const Arguments& arguments, Machine& model,
                             const Drive& drive);

}  // namespace fluxfront
