#pragma once

#include "core/parameters/spec.hpp"
#include "problems/control/controller.hpp"
#include "problems/duty/route_run.hpp"

namespace fluxfront {

/// The keys of `duty` under `train`. All may be absent, as most duties have no train.
std::vector<ParameterSpec> train_parameters();

/// The first key that a train needs and `duty` lacks; null if there is none.
const char* missing_train_key(const Parameters& duty);

/// A train as a point, whose motors share its load equally. SI; forces are at the rims of all wheels together.
class Train {
public:
    /// missing_train_key must find none.
    explicit Train(const Parameters& duty);

    /// Lets each motor carry its own mass and turn its own rotor. The curves, and so the timetable, stay as they are.
    void add_motors(const MachineProperties& machine);

    double machine_speed(double speed) const { return speed / lever_; }
    double deceleration() const { return deceleration_; }
    /// The acceleration at full traction.
    double acceleration(double speed, double gradient) const;

    /// The demand on one motor. At rest, the brakes hold the train.
    Demand demand(double speed, double acceleration, double gradient) const;

private:
    double resistance(double speed, double gradient) const;

    double mass_;
    double rotating_mass_;
    std::array<double, 3> resistance_;
    double grip_;
    double tractive_force_;
    double tractive_power_;
    double weakening_speed_;
    double deceleration_;
    double braking_force_;
    double braking_power_;
    double lever_;  // the wheel's radius over the gear's ratio
    double gear_efficiency_;
    int motors_;
    double rotor_inertia_ = 0;
};

RouteRun run_route(const Train& train, const Route& route);

}  // namespace fluxfront
