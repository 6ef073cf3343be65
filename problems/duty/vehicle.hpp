#pragma once

#include <limits>

#include "problems/control/controller.hpp"

namespace fluxfront {

/// A vehicle on one fixed gear, its machine included. SI.
struct Vehicle {
    double mass = 0;
    double drag_area = 0;
    double rolling_resistance = 0;
    double wheel_radius = 0;
    double gear_ratio = 1;
    double gear_efficiency = 1;
    double wheel_inertia = 0;
    double rotor_inertia = 0;
    double air_density = 0;
    double regeneration_share = 1;
    double max_regeneration_power = std::numeric_limits<double>::infinity();
    double max_regeneration_force = std::numeric_limits<double>::infinity();

    double machine_speed(double speed) const { return speed * gear_ratio / wheel_radius; }

    /// At a speed [m/s], an acceleration [m/s2] and a grade (rise over run). At rest, the brakes hold the vehicle.
    Demand demand(double speed, double acceleration, double grade) const;
};

/// `duty` holds the keys of duty_parameters(), with a complete vehicle.
Vehicle vehicle_of(const Parameters& duty, const MachineProperties& machine);

}  // namespace fluxfront
