#pragma once

#include "tests/support/sample_machines.hpp"

namespace fluxfront::test {

/// The analytical reference motor of Bacco 2019, with one conductor in a slot. Its teeth, slots, shaft and ribs are
/// assumed.
inline SampleMachine motor_a(const MachineText& changes = {}) {
    return SampleMachine{"motor_a",
                         "reluctance",
                         {{"fidelity", "fast"},
                          {"slots", "36"},
                          {"poles", "4"},
                          {"outer_diameter", "200 mm"},
                          {"bore_diameter", "125 mm"},
                          {"inner_diameter", "40 mm"},
                          {"stack_length", "40 mm"},
                          {"air_gap", "0.35 mm"},
                          {"steel", "M400-50A"},
                          {"stacking_factor", "0.95"},
                          {"stator.tooth_width", "6 mm"},
                          {"stator.yoke_depth", "20.5 mm"},
                          {"slot.opening_width", "2.5 mm"},
                          {"winding.turns_per_coil", "1"},
                          {"rotor.barriers", "2"},
                          {"rotor.insulation_ratio", "0.3"},
                          {"rotor.tangential_rib", "0.4 mm"}},
                         {.dc_voltage = 100, .max_current = 401}}
        .with(changes);
}

/// 6.3 A/mm2, at 45 degrees.
inline const OperatingPoint motor_a_load{{-401 / std::numbers::sqrt2, 401 / std::numbers::sqrt2}, 1500 * rpm};

inline MachineText barrier_angles(double first, double second) {
    return {{"rotor.barrier_1.angle", std::to_string(first) + " deg"},
            {"rotor.barrier_2.angle", std::to_string(second) + " deg"}};
}

}  // namespace fluxfront::test
