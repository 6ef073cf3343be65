#pragma once

#include <string>

#include "models/machine/topology.hpp"

namespace fluxfront {

/// The sections `cooling` and `constraints` of a water-cooled machine with rare-earth magnets.
inline std::string rare_earth_limits() {
    return R"(cooling: {type: water_jacket, coolant_temperature: 65 degC}
constraints:                                                  # meeting the duty is always one
  - winding_temperature <= 160 degC
  - magnet_temperature <= 140 degC
  - demagnetized_fraction <= 1 %
  - rotor_stress_ratio <= 80 %
)";
}

/// A whole problem from the sections `machine`, `variables`, `cooling` and `constraints`. The duty is the same for
/// every topology, so that their starters can be compared. A type with a `fidelity` solves fields, so it gets the
/// search that needs the fewest evaluations, and a re-check.
inline std::string city_car_starter(const std::string& machine, bool has_fidelity = true) {
    constexpr const char* for_fields = R"(  algorithm: surrogate
  islands: 2
  population: 12                               # of each island, drawn at random to begin with
  generations: 22                              # of 8 designs, which models of the results choose
  recheck: {fidelity: standard, designs: 30}   # the front keeps only what holds there
)";
    constexpr const char* for_tables = "  islands: 2\n  population: 16\n  generations: 15\n";
    return machine + R"(drive: {dc_voltage: 400 V, max_current: 250 A rms}
prices: {copper: 9 /kg, steel: 2 /kg, ndfeb: 70 /kg, N42UH: 85 /kg, ferrite: 6 /kg, carbon_fiber: 80 /kg, aluminium: 4 /kg}
duty:
  cycle: nedc                     # or a file of speed, or of torque and speed, over time
  vehicle: {mass: 1200 kg, drag_area: 0.62 m2, rolling_resistance: 0.009, wheel_radius: 0.3 m, gear_ratio: 7.5}
  points:
    - {name: hill_start, torque: 150 Nm, speed: 1000 rpm, duration: 30 s}
    - {name: motorway, power: 25 kW, speed: 8500 rpm, continuous: true}
  max_speed: 9000 rpm
objectives: [minimize cycle_loss, minimize material_cost]
optimizer:
)" + (has_fidelity ? for_fields : for_tables);
}

/// The sections of a starter from `drive` on, for a machine that is sized for a rating. `max_current` is a line's, in A
/// peak, and `own_limits` are more entries of `constraints`.
std::string rated_starter_sections(const Rating& rating, double max_current, const std::string& own_limits = "");

}  // namespace fluxfront
