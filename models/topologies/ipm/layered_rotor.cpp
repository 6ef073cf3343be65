#include <algorithm>

#include "models/topologies/ipm/magnet_layer.hpp"

namespace fluxfront {
namespace {

/// 0 for the grade of `magnet.material`. Another is added to the rotor's, once.
int grade_of_layer(const Parameters& machine, const std::string& keys, Rotor& rotor, Defects& defects) {
    const std::string key = keys + "magnet_material";
    if (!machine.has(key) || *machine.material<Magnet>(key) == *machine.material<Magnet>("magnet.material")) {
        return 0;
    }
    if (magnet_of(machine).remanence_coefficient == 0) {
        defects.refuse("with several grades, the first must follow the temperature",
                       "give magnet.remanence_coefficient another value than 0", {"magnet.remanence_coefficient", key});
    }
    Magnet magnet = *machine.material<Magnet>(key);
    magnet.remanence *= machine.real("magnet.remanence_factor");
    std::vector<Magnet>& others = rotor.other_magnets;
    if (std::ranges::count(others, magnet) == 0) {
        others.push_back(magnet);
    }
    return 1 + static_cast<int>(std::ranges::find(others, magnet) - others.begin());
}

}  // namespace

Rotor draw_layered_rotor(const Parameters& machine, Defects& defects, std::vector<Point>& clashes) {
    Rotor rotor{.cell = BuriedRotor(machine).blank()};
    std::optional<MagnetLayer> inner;
    for (const std::string keys : {"rotor.", "rotor.middle_layer.", "rotor.outer_layer."}) {
        if (!machine.has(keys + "pole_arc")) {
            continue;
        }
        const MagnetLayer layer(machine, keys);
        if (clashes.empty() && inner) {
            clashes = layer.check_rib_to(*inner, defects);
        }
        if (clashes.empty()) {
            clashes = layer.check(defects);
        }
        layer.add_to(rotor.cell, grade_of_layer(machine, keys, rotor, defects));
        inner = layer;
    }
    return rotor;
}

}  // namespace fluxfront
