#pragma once

#include <vector>

#include "problems/analysis/performance.hpp"

// The sound that the radial forces in the air gap make the stator radiate.
namespace fluxfront {

/// A wave of radial force on the teeth. They sample the gap's pressure, so orders that differ by their number are one.
struct ToothWave {
    int space_order = 0;  ///< from minus half of the teeth to plus half; negative against the rotation
    int time_order = 0;   ///< electrical, and positive
    double force = 0;     ///< N/m, peak, on a tooth
};

std::vector<ToothWave> tooth_waves(const std::vector<ForceWave>& pressure, int teeth, double gap_radius);

/// From standstill to the top speed, at the duty's highest torque and then its highest power.
struct NoiseRunUp {
    struct Order {
        int per_turn = 0;            ///< its frequency over the shaft's
        std::vector<double> powers;  ///< W, weighted by curve A, at each speed
    };

    std::vector<double> speeds;  ///< rad/s, rising; each resonance is among them
    std::vector<Order> orders;   ///< the loudest first
    std::vector<double> total;   ///< W

    double loudest_level() const;
    double loudest_speed() const;
};

/// The machine must have its vibration, and know its force waves. Throws EvaluationFailure.
NoiseRunUp noise_run_up(const Design& design, Machine& machine, const Performance& performance);

}  // namespace fluxfront
