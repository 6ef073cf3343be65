#pragma once

#include <vector>

#include "core/thermal/solver.hpp"
#include "models/thermal/thermal_model.hpp"
#include "problems/duty/duty.hpp"

namespace fluxfront {

/// K. Losses are taken at no higher mean temperature of winding or magnet. A design that runs away then still has
/// finite temperatures, which say how far it is from one that does not.
inline constexpr double runaway_temperature = zero_celsius + 350;

/// One sample of a duty, as the machine meets it.
struct OperatedSample {
    DutySample sample;
    Temperatures temperatures;  ///< at which the setpoint holds
    Setpoint setpoint;
    /// W. Those of the setpoint; where the demand is missed, raised as if it had been met. Only those of
    /// the setpoint heat the machine, or a near miss would feed on itself.
    Losses losses;
};

struct ThermalState {
    double time = 0;  ///< s
    NodeValues nodes;
};

/// Currents, losses and temperatures that agree with each other.
struct Operation {
    std::vector<OperatedSample> samples;
    std::vector<ThermalState> states;  ///< one if steady
};

/// Without magnets, `magnet` is the coolant's.
Temperatures mean_temperatures(const ThermalModel& thermal, const NodeValues& nodes);

Temperatures short_of_runaway(const Temperatures& temperatures);

/// The machine at rest, with no loss.
NodeValues idle_temperatures(const ThermalModel& thermal);

// These throw EvaluationFailure if losses and temperatures do not settle.

/// Samples that alternate quickly and for ever; a single one is a continuous point.
Operation operate_steadily(const Controller& controller, const ThermalModel& thermal,
                           const std::vector<DutySample>& samples);

/// A cycle that has repeated until it ends as it starts.
Operation operate_periodically(const Controller& controller, const ThermalModel& thermal,
                               const std::vector<DutySample>& samples);

/// A demand held for a duration [s] from the temperatures `start`.
Operation operate_briefly(const Controller& controller, const ThermalModel& thermal, const Demand& demand,
                          double duration, const NodeValues& start);

}  // namespace fluxfront
