#pragma once

#include "core/parameters/parameters.hpp"
#include "core/windings/winding.hpp"

namespace fluxfront {

/// From `slots`, `poles`, `winding.layers` and `winding.coil_pitch`, before `winding.pitch_rule` is applied.
inline WindingChoice winding_choice_of(const Parameters& machine) {
    WindingChoice choice{machine.integer("slots"), machine.integer("poles")};
    choice.coil_pitch = machine.has("winding.coil_pitch") ? machine.integer("winding.coil_pitch") : 0;
    const bool full_pitch = choice.slots % (3 * choice.poles) == 0 && choice.coil_pitch == 0;
    choice.layers = machine.has("winding.layers") ? machine.integer("winding.layers") : (full_pitch ? 1 : 2);
    return choice;
}

}  // namespace fluxfront
