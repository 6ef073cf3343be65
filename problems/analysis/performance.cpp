#include "problems/analysis/performance.hpp"

#include "problems/duty/duty_parameters.hpp"
#include "problems/evaluation/duty_run.hpp"

namespace fluxfront {

Performance::Performance(const Design& design, MachineModel& model)
    : characteristics_(model.characterize(drive_of(design.drive))),
      controller_(*characteristics_, model.properties(), drive_of(design.drive)) {
    const Duty duty = duty_of(design, model.properties());
    temperatures_ = run_duty(controller_, model.thermal_model(design.cooling), duty).hottest;
    max_speed_ = duty.max_speed;
}

std::vector<EnvelopePoint> Performance::envelope() const {
    constexpr int speeds = 13;
    return torque_speed_envelope(controller_, max_speed_, speeds, temperatures_);
}

EfficiencyMap Performance::map() const {
    constexpr int speeds = 49;
    constexpr int torques = 61;
    return efficiency_map(controller_, max_speed_, speeds, torques, temperatures_);
}

Setpoint setpoint_for(MachineModel& model, const Drive& drive, const Demand& demand, const Temperatures& temperatures) {
    const std::unique_ptr<Characteristics> characteristics = model.characterize(drive);
    const Controller controller(*characteristics, model.properties(), drive);
    const Setpoint mapped = controller.least_loss(demand, temperatures);
    if (!mapped.reached()) {
        return mapped;
    }
    const double solved = model.analyze({mapped.currents, demand.speed, temperatures}, drive).response.shaft_torque;
    const Setpoint corrected =
        controller.least_loss({2 * demand.torque - solved, demand.speed}, temperatures, mapped.currents);
    return corrected.reached() ? corrected : mapped;
}

}  // namespace fluxfront
