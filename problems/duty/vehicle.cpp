#include "problems/duty/vehicle.hpp"

#include <algorithm>
#include <cmath>

#include "core/constants.hpp"

namespace fluxfront {

Demand Vehicle::demand(double speed, double acceleration, double grade) const {
    if (speed == 0) {
        return {};
    }
    const double drag = air_density * drag_area * square(speed) / 2;
    const double road = mass * gravity * (rolling_resistance + grade) / std::sqrt(1 + square(grade));
    const double force = drag + road + (mass + wheel_inertia / square(wheel_radius)) * acceleration;
    const double lever = wheel_radius / gear_ratio;
    const double rotor_torque = rotor_inertia * acceleration / lever;  // does not pass through the gears
    if (force >= 0) {
        return {force * lever / gear_efficiency + rotor_torque, machine_speed(speed)};
    }
    const double recovered =
        std::min({-force * regeneration_share, max_regeneration_force, max_regeneration_power / speed});
    return {-recovered * lever * gear_efficiency + rotor_torque, machine_speed(speed)};
}

Vehicle vehicle_of(const Parameters& duty, const MachineProperties& machine) {
    constexpr double unlimited = std::numeric_limits<double>::infinity();
    Vehicle vehicle{.mass = duty.real("vehicle.mass"),
                    .drag_area = duty.real("vehicle.drag_area"),
                    .rolling_resistance = duty.real("vehicle.rolling_resistance"),
                    .wheel_radius = duty.real("vehicle.wheel_radius"),
                    .gear_ratio = duty.real("vehicle.gear_ratio"),
                    .gear_efficiency = duty.real("vehicle.gear_efficiency"),
                    .wheel_inertia = duty.real("vehicle.wheel_inertia"),
                    .rotor_inertia = machine.inertia,
                    .air_density = duty.real("vehicle.air_density"),
                    .regeneration_share = duty.real("vehicle.regeneration_share"),
                    .max_regeneration_power = duty.optional_real("vehicle.max_regeneration_power").value_or(unlimited),
                    .max_regeneration_force = duty.optional_real("vehicle.max_regeneration_force").value_or(unlimited)};
    for (const MaterialUse& use : machine.materials) {
        vehicle.mass += use.mass;
    }
    return vehicle;
}

}  // namespace fluxfront
