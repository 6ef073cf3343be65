#pragma once

#include <optional>
#include <vector>

#include "problems/control/controller.hpp"

namespace fluxfront {

/// The highest shaft torques [N m] at a speed [rad/s]; both zero where no current keeps the voltage within its limit.
struct EnvelopePoint {
    double speed = 0;
    double motoring = 0;
    double generating = 0;  ///< not positive
};

/// At `count` (two or more) equally spaced speeds from standstill to `max_speed`.
std::vector<EnvelopePoint> torque_speed_envelope(const Controller& controller, double max_speed, int count,
                                                 const Temperatures& temperatures);

/// The highest shaft power [W] up to `max_speed`.
double peak_power(const Controller& controller, double max_speed, const Temperatures& temperatures);

/// Power out over power in, motoring or generating. Zero where both shaft and terminals take power in.
double efficiency_of(const Response& response, double speed);

struct EfficiencyMap {
    std::vector<double> speeds;   ///< rad/s, from standstill
    std::vector<double> torques;  ///< N m, from the highest generating torque to the highest motoring torque
    /// By speed, then torque; none outside the envelope.
    std::vector<std::vector<std::optional<Setpoint>>> setpoints;
};

/// Least-loss operation on a grid of two or more speeds and torques.
EfficiencyMap efficiency_map(const Controller& controller, double max_speed, int speed_count, int torque_count,
                             const Temperatures& temperatures);

}  // namespace fluxfront
