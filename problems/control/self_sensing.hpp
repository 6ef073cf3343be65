#pragma once

#include <vector>

#include "models/machine/characteristics.hpp"

// Finding the rotor's position from a high-frequency voltage that pulsates on the estimated d axis (Bacco 2019, ch.
// 10). Errors are electrical angles [rad] by which the estimate leads.
namespace fluxfront {

/// The current on the estimated q axis, for each weber of injected flux [1/H]. An observer locks where this falls
/// through zero as the error rises.
double error_signal(const FluxState& flux, double error);

/// The error at which the observer locks, if the error does not change the inductances.
double position_error(const FluxState& flux);

/// A machine whose drive places the current by the estimate, so that an error also changes the inductances.
class SelfSensing {
public:
    /// The characteristics must outlive this.
    SelfSensing(const Characteristics& machine, double magnet_temperature)
        : machine_(machine), temperature_(magnet_temperature) {}

    struct Sample {
        double error = 0;
        double signal = 0;
    };
    /// The signal for the commanded currents, over the half circle of errors that leave the true d current negative.
    std::vector<Sample> signals(const Currents& meant) const;

    /// 1/H: the lesser of the signal's peaks before and after its fall through zero. Not positive if it has none.
    double lock_margin(const Currents& meant) const;

    /// N m: the torque up to which the observer locks, as the current rises at the angle of most torque to
    /// `max_current`.
    double highest_torque(double max_current) const;

    /// How much l_qq - l_dd changes round a circle of current, over twice its mean: the inverse of Bacco's R.
    double saliency_swing(double current) const;

private:
    Currents most_torque(double current) const;

    const Characteristics& machine_;
    double temperature_;
};

}  // namespace fluxfront
