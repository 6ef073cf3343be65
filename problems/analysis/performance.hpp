#pragma once

#include <memory>
#include <optional>

#include "problems/control/envelope.hpp"
#include "problems/design.hpp"

namespace fluxfront {

/// What a design can do on its drive, at the hottest state of its repeated duty, as peak_torque and peak_power are.
class Performance {
public:
    Performance(const Design& design, MachineModel& model);

    const Temperatures& temperatures() const { return temperatures_; }
    std::vector<EnvelopePoint> envelope() const;
    EfficiencyMap map() const;

private:
    std::unique_ptr<Characteristics> characteristics_;
    Controller controller_;
    Temperatures temperatures_;
    double max_speed_ = 0;
};

/// The least-loss currents for a shaft torque. The maps' error is corrected by one direct field solution.
Setpoint setpoint_for(MachineModel& model, const Drive& drive, const Demand& demand, const Temperatures& temperatures);

}  // namespace fluxfront
