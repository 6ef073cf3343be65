#pragma once

#include <stdexcept>
#include <string>

#include "core/input/text.hpp"

namespace fluxfront::test {

/// Uses most of the grammar, and is feasible at its start. Tests count on its line numbers.
inline const std::string sample_problem = R"(name: sample
machine:
  type: ipm
  fidelity: fast
  slots: 48
  poles: 8
  outer_diameter: 220 mm
  stack_length: {min: 110 mm, max: 160 mm, start: 120 mm}
  bore_diameter: split_ratio * outer_diameter
  winding: {turns_per_coil: {min: 3, max: 5}, fill_factor: 0.45}
  steel: M270-35A
  magnet: {material: {choices: [N42SH, N42UH]}}
variables:
  split_ratio: {min: 0.62, max: 0.68}
drive: {dc_voltage: 400 V, max_current: 250 A rms}
cooling: {type: water_jacket, coolant_temperature: 65 degC}
prices: {copper: 9 /kg, steel: 2 /kg, ndfeb: 70 /kg, N42UH: 85 /kg}
duty:
  cycle: nedc
  vehicle: {mass: 1400 kg, drag_area: 0.65 m2, rolling_resistance: 0.009, wheel_radius: 0.31 m, gear_ratio: 7}
  points:
    - {name: hill_start, torque: 120 Nm, speed: 1000 rpm, duration: 30 s}
  max_speed: 8000 rpm
objectives: [minimize cycle_loss, minimize material_cost]
constraints:
  - winding_temperature <= 160 degC
optimizer: {islands: 1, population: 4, generations: 1, seed: 1}
)";

inline std::string sample_problem_with(const std::string& original, const std::string& replacement) {
    if (sample_problem.find(original) == std::string::npos) {
        throw std::logic_error("the sample problem does not hold " + original);
    }
    return replaced(sample_problem, original, replacement);
}

}  // namespace fluxfront::test
