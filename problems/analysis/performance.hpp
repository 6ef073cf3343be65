#pragma once

#include <memory>
#include <optional>

#include "problems/control/envelope.hpp"
#include "problems/control/self_sensing.hpp"
#include "problems/design.hpp"
#include "problems/duty/rated_point.hpp"
#include "problems/evaluation/duty_run.hpp"

namespace fluxfront {

/// A design's results over its duty, and its limits on its drive. The limits hold at the hottest state of its repeated
/// duty, as peak_torque and peak_power do.
class Performance {
public:
    /// Builds the maps, runs the duty, and solves the rated point if there is one.
    Performance(const Design& design, Machine& model);
    /// The same, where the duty is known and the rated point is solved already.
    Performance(const Design& design, Machine& model, Duty duty, std::optional<SolvedPoint> rated);

    const Controller& controller() const { return controller_; }
    const Duty& duty() const { return duty_; }
    const DutyRun& run() const { return run_; }
    const ThermalModel& thermal() const { return thermal_; }
    const Temperatures& temperatures() const { return run_.hottest; }

    const std::optional<SolvedPoint>& rated() const { return rated_; }

    /// The rated point, or else where the duty asks for its highest torque. If it asks for none, or misses that,
    /// the peak torque at standstill.
    OperatingPoint strongest_point() const;
    Demand strongest_demand() const;

    /// The self-sensing error signal at that point.
    std::vector<SelfSensing::Sample> error_signals() const;

    std::vector<EnvelopePoint> envelope(int speeds = 13) const;
    EfficiencyMap map(int speeds = 49, int torques = 61) const;

private:
    std::unique_ptr<Characteristics> characteristics_;
    Controller controller_;
    Duty duty_;
    ThermalModel thermal_;
    DutyRun run_;
    std::optional<SolvedPoint> rated_;
};

/// The least-loss currents for a shaft torque. The maps' error is corrected by one direct field solution.
Setpoint setpoint_for(Machine& model, const Drive& drive, const Demand& demand, const Temperatures& temperatures);

}  // namespace fluxfront
