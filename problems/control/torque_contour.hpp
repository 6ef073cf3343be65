#pragma once

#include <optional>

#include "problems/control/trial.hpp"

namespace fluxfront {

/// The constant-torque curve of one demand in the dq plane, as a function of the d current. Along it the loss, the
/// current and the voltage each have one minimum, so the currents that the drive allows form one interval.
class TorqueContour {
public:
    TorqueContour(const Controller& controller, const Demand& demand, const Temperatures& temperatures,
                  const Currents& guess);

    /// Where the curve has left the current limit, the trial stays on that limit, and the missing torque is its excess.
    Trial at(double d);

    /// An allowed trial, reached by secant steps from `start`. None if they do not lead to one.
    std::optional<Trial> enter(Trial start);

    /// The allowed trial of least loss.
    Trial descend(Trial best);

private:
    /// Moves `best` towards the least loss. False if the limits left no room on either side.
    bool improve(Trial& best, double probe_scale);

    double probe_step(const Trial& trial) const;

    const Controller& controller_;
    double torque_;
    OperatingPoint known_;  // the latest that lay on the curve, from which the next is predicted
    double q_per_d_ = 0;    // the curve's slope there
    double torque_tolerance_;
};

}  // namespace fluxfront
