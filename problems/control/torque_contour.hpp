#pragma once

#include <optional>

#include "problems/control/trial.hpp"

namespace fluxfront {

/// The currents that deliver one demand, as a curve over the d current. Along it the loss, the current and the voltage
/// each have one minimum, so the currents that the drive allows form one interval.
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

    /// The trial on the limit next to an allowed one.
    Trial approach_limit(const Trial& inside);

private:
    double probe_step(const Trial& trial) const;
    double loss_of(const Trial& trial) const;
    Trial limit_between(const Trial& inside, const Trial& beyond);

    const Controller& controller_;
    double torque_;
    OperatingPoint last_;  // the latest trial's, from which the next is predicted
    double q_per_d_ = 0;   // the curve's slope there
    double torque_tolerance_;
};

}  // namespace fluxfront
