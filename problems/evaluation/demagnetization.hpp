#pragma once

#include <optional>

#include "problems/evaluation/duty_run.hpp"
#include "problems/search_problem.hpp"

namespace fluxfront {

/// The hottest that the magnets get.
struct MagnetHeat {
    double given = 0;  ///< K, at a rated point; 0 without one
    /// Of the duty, if it was run.
    const DutyRun* run = nullptr;
    const ThermalModel* thermal = nullptr;
};

/// At the worst current and temperature. One kelvin, or a coarse mesh, can move the result by a tenth of a usual limit.
/// So a `fast` design is solved as a `standard` one here, and the losses that heat its magnets are solved directly.
Demagnetization worst_demagnetization(const Design& design, Machine& model, const MagnetHeat& heat);

/// A fraction of 0 says nothing of how near the knee is. So an upper limit on it gets as its margin the share of the
/// knee field that is left before the limit is reached, which has the same sign.
void grade_by_knee_field(const Demagnetization& magnets, ConstraintResult& fraction);

}  // namespace fluxfront
