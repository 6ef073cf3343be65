#include "models/topologies/ipm/buried_rotor.hpp"

#include <algorithm>

#include "core/geometry/chain.hpp"

namespace fluxfront {

BuriedRotor::BuriedRotor(const Parameters& machine, const std::string& keys)
    : half_pitch(pi / machine.integer("poles")),
      inner_radius(machine.real("inner_diameter") / 2),
      outer_radius(machine.real("bore_diameter") / 2 - machine.real("air_gap")),
      bridge(machine.real(keys + "bridge_thickness")),
      pocket_radius(outer_radius - bridge),
      clearance(0.02 * half_pitch * outer_radius),
      segments(machine.integer("magnet.width_segments")),
      fillet_radius(machine.real("rotor.fillet_radius")) {}

HalfCell BuriedRotor::blank() const {
    return blank_half_cell("rotor_core", RegionKind::steel, inner_radius, outer_radius, half_pitch);
}

Detail BuriedRotor::bridge_between(Point from, Point to) const {
    const double radius = outer_radius - bridge / 2;
    return {{polar(radius, angle_of(from)), polar(radius, angle_of(to)), angle_between(from, to)}, bridge};
}

Outline BuriedRotor::rounded(const Outline& pocket, const std::vector<Point>& corners) const {
    const auto chosen = [&](Point at) {
        return std::ranges::any_of(corners, [&](Point corner) { return norm(corner - at) < same_point_distance; });
    };
    return fillet_radius > 0 ? with_fillets(pocket, fillet_radius, chosen) : pocket;
}

bool BuriedRotor::check_magnet_width(std::optional<double> given, double room, double spare, const std::string& key,
                                     Defects& defects) const {
    const double pole_pitch = 2 * half_pitch * outer_radius;
    if (!given) {
        return defects.require((room - 3 * clearance) / pole_pitch, "the rotor has no room for its magnets",
                               "make magnet.thickness smaller, or the pockets larger",
                               {"magnet.thickness", "rotor.pole_arc", "inner_diameter"});
    }
    return defects.require((room + spare - *given) / pole_pitch, "the magnets are wider than their pockets",
                           "make " + key + " smaller, or leave it out to fill the pockets", {key});
}

}  // namespace fluxfront
