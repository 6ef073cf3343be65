#include "problems/analysis/performance.hpp"

#include "problems/duty/duty_parameters.hpp"

namespace fluxfront {

Performance::Performance(const Design& design, Machine& model)
    : Performance(design, model, duty_of(design, model.properties), std::nullopt) {
    if (has_rated_point(design)) {
        rated_ = solve_rated_point(design, model);
    }
}

Performance::Performance(const Design& design, Machine& model, Duty duty, std::optional<SolvedPoint> rated)
    : characteristics_(model.electromagnetics->characterize(drive_of(design.drive))),
      controller_(*characteristics_, model.properties, drive_of(design.drive)),
      duty_(std::move(duty)),
      thermal_(thermal_model_of(design, model)),
      run_(run_duty(controller_, thermal_, duty_)),
      rated_(std::move(rated)) {}

OperatingPoint Performance::strongest_point() const {
    if (rated_) {
        return rated_->point;
    }
    const OperatedSample& strongest = run_.strongest;
    if (strongest.sample.demand.torque != 0 && strongest.setpoint.reached()) {
        return {strongest.setpoint.currents, strongest.sample.demand.speed, strongest.temperatures};
    }
    return {controller_.torque_limit(0, Direction::motoring, run_.hottest).currents, 0, run_.hottest};
}

Demand Performance::strongest_demand() const {
    const OperatingPoint point = strongest_point();
    return {(rated_ ? rated_->analysis.response : characteristics_->respond(point)).shaft_torque, point.speed};
}

std::vector<SelfSensing::Sample> Performance::error_signals() const {
    const OperatingPoint point = strongest_point();
    return SelfSensing(*characteristics_, point.temperatures.magnet).signals(point.currents);
}

std::vector<EnvelopePoint> Performance::envelope(int speeds) const {
    return torque_speed_envelope(controller_, duty_.max_speed, speeds, temperatures());
}

EfficiencyMap Performance::map(int speeds, int torques) const {
    return efficiency_map(controller_, duty_.max_speed, speeds, torques, temperatures());
}

Setpoint setpoint_for(Machine& model, const Drive& drive, const Demand& demand, const Temperatures& temperatures) {
    const std::unique_ptr<Characteristics> characteristics = model.electromagnetics->characterize(drive);
    const Controller controller(*characteristics, model.properties, drive);
    const Setpoint mapped = controller.least_loss(demand, temperatures);
    if (!mapped.reached() || characteristics->loss_map() != nullptr) {
        return mapped;
    }
    const double solved =
        model.electromagnetics->analyze({mapped.currents, demand.speed, temperatures}, drive).response.shaft_torque;
    const Setpoint corrected =
        controller.least_loss({2 * demand.torque - solved, demand.speed}, temperatures, mapped.currents);
    return corrected.reached() ? corrected : mapped;
}

}  // namespace fluxfront
