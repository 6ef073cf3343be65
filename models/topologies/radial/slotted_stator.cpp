#include "models/topologies/radial/slotted_stator.hpp"

#include <fmt/format.h>

#include "core/constants.hpp"
#include "core/windings/default_pitch.hpp"
#include "models/topologies/radial/hairpins.hpp"
#include "models/topologies/radial/winding_choice.hpp"

namespace fluxfront {

std::optional<Winding> lay_winding(const Parameters& machine, Defects& defects) {
    WindingChoice choice = winding_choice_of(machine);
    std::vector<std::string> keys = {"slots", "poles", "winding.layers", "winding.coil_pitch"};
    if (const std::optional<WindingDefect> defect = check_winding(choice)) {
        if (choice.poles % 2 != 0) {
            std::swap(keys[0], keys[1]);
        }
        defects.refuse(defect->problem, defect->remedy, keys);
        return std::nullopt;
    }
    if (choice.coil_pitch == 0 && machine.text("winding.pitch_rule") == "short") {
        choice.coil_pitch = short_pitch(choice);
    }
    Winding winding = make_winding(choice);
    if (has_hairpins(machine)) {
        check_hairpin_winding(machine, winding, defects);
    } else if (const int most_paths = max_parallel_paths(winding);
               most_paths % machine.integer("winding.parallel_paths") != 0) {
        keys.insert(keys.begin(), "winding.parallel_paths");
        defects.refuse("the coils cannot be shared among that many parallel paths with equal EMFs",
                       fmt::format("use a divisor of {}", most_paths), keys);
    }
    return winding;
}

Magnet magnet_of(const Parameters& machine) {
    if (!machine.has("magnet.material")) {
        return {};
    }
    Magnet magnet = *machine.material<Magnet>("magnet.material");
    for (const auto& [key, value] : {std::pair("magnet.remanence", &magnet.remanence),
                                     std::pair("magnet.remanence_coefficient", &magnet.remanence_coefficient),
                                     std::pair("magnet.recoil_permeability", &magnet.recoil_permeability),
                                     std::pair("magnet.resistivity", &magnet.resistivity)}) {
        *value = machine.optional_real(key).value_or(*value);
    }
    magnet.remanence *= machine.real("magnet.remanence_factor");
    return magnet;
}

double sleeve_thickness_of(const Parameters& machine) {
    const bool has_sleeve =
        machine.has("sleeve.thickness") && machine.material<Sleeve>("sleeve.material")->name != "none";
    return has_sleeve ? machine.real("sleeve.thickness") : 0;
}

double strongest_fundamental(const SlotSizes& slot, const Steel& steel, double slot_pitch) {
    constexpr double field_strength = 3e5;  // A/m
    const double tooth_flux = steel.curve->flux_density(field_strength) * slot.tooth_width +
                              mu0 * field_strength * slot.wound_area / slot.wound_depth;
    return 4 / pi * tooth_flux / slot_pitch;
}

}  // namespace fluxfront
