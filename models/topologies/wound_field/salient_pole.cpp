#include "models/topologies/wound_field/salient_pole.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {
namespace {

bool check_salient_pole(const SalientPole& pole, double clearance, Defects& defects) {
    const double least = 0.01 * pole.radius;
    const auto require = [&](double room, const char* problem, const char* remedy, std::vector<std::string> keys) {
        return defects.require(room / pole.radius, problem, remedy, std::move(keys));
    };
    bool sound =
        require(pole.coil_height() - 2 * least, "the poles have no body",
                "make rotor.yoke_depth, rotor.tip_depth or rotor.pole_arc smaller",
                {"rotor.yoke_depth", "inner_diameter", "rotor.tip_depth", "rotor.pole_arc", "rotor.edge_drop"});
    sound &= require(pole.tip.y - pole.half_width - least, "the pole shoes leave no room for the field coils",
                     "make rotor.pole_width smaller, or rotor.pole_arc larger", {"rotor.pole_width", "rotor.pole_arc"});
    sound &= require(pole.distance_to_q_axis(pole.shoe_corner()) - std::max(clearance, least) / 2,
                     "neighbouring pole shoes touch", "make rotor.pole_arc or rotor.tip_depth smaller",
                     {"rotor.pole_arc", "rotor.tip_depth", "field.clearance"});
    sound &= require(pole.coil_foot - pole.half_width - least / 10, "the field coils have no room at the poles' feet",
                     "make rotor.pole_width smaller, or rotor.yoke_depth larger",
                     {"rotor.pole_width", "rotor.yoke_depth", "inner_diameter", "field.clearance"});
    sound &= require(pole.radius - least - pole.foot / std::cos(pole.half_pitch),
                     "the rotor's yoke reaches the air gap between the poles",
                     "make rotor.yoke_depth or inner_diameter smaller", {"rotor.yoke_depth", "inner_diameter"});
    return sound;
}

}  // namespace

std::optional<SalientPole> lay_out_salient_pole(const Parameters& machine, Defects& defects) {
    if (machine.integer("poles") < 4) {
        defects.refuse("salient poles on a yoke need four poles or more", "use 4, 6 or 8", {"poles"});
        return std::nullopt;
    }
    SalientPole pole{.half_pitch = pi / machine.integer("poles"),
                     .inner_radius = machine.real("inner_diameter") / 2,
                     .radius = machine.real("bore_diameter") / 2 - machine.real("air_gap"),
                     .half_width = machine.real("rotor.pole_width") / 2};
    pole.tip = polar(pole.radius - machine.real("rotor.edge_drop"), machine.real("rotor.pole_arc") * pole.half_pitch);
    pole.shoe_base = pole.tip.x - machine.real("rotor.tip_depth");
    pole.foot = pole.inner_radius + machine.real("rotor.yoke_depth");
    const double clearance = machine.real("field.clearance");
    pole.coil_foot =
        std::min(pole.tip.y, pole.foot * std::tan(pole.half_pitch) - clearance / 2 / std::cos(pole.half_pitch));
    return check_salient_pole(pole, clearance, defects) ? std::optional(pole) : std::nullopt;
}

Rotor draw_salient_rotor(const SalientPole& pole) {
    const Point crown{pole.radius, 0};
    const Point armpit{pole.shoe_base, pole.half_width};
    const Point heel{pole.foot, pole.half_width};
    HalfCell cell = blank_half_cell("between_poles", RegionKind::air, pole.inner_radius, pole.radius, pole.half_pitch);
    cell.regions.push_back({"rotor_core",
                            RegionKind::steel,
                            {{{pole.inner_radius, 0}},
                             {crown, 2 * std::atan2(pole.radius - pole.tip.x, pole.tip.y)},
                             {pole.tip},
                             {pole.shoe_corner()},
                             {armpit},
                             {heel},
                             {{pole.foot, pole.foot * std::tan(pole.half_pitch)}},
                             {polar(pole.inner_radius, pole.half_pitch), -pole.half_pitch}}});
    cell.regions.push_back({"field_coil", RegionKind::winding, pole.coil()});
    // The flux crowds round the two inner corners, and saturates the tips.
    for (const Point corner : {armpit, heel, pole.tip}) {
        cell.details.push_back({{corner, corner}, pole.half_width / 2});
    }

    const Point waist{std::midpoint(pole.foot, pole.shoe_base), pole.half_width};
    const Point coil_corner{pole.foot, pole.coil_foot};
    cell.callouts = {{"rotor.pole_width", {mirrored(waist), waist}},
                     {"rotor.yoke_depth", {{pole.inner_radius, 0}, {pole.foot, 0}}},
                     {"rotor.tip_depth", {mirrored(pole.shoe_corner()), mirrored(pole.tip)}},
                     {"rotor.edge_drop", {pole.tip, polar(pole.radius, angle_of(pole.tip))}},
                     {"rotor.pole_arc", {mirrored(pole.tip), pole.tip, 2 * angle_of(pole.tip)}},
                     {"field.clearance", {coil_corner, rotated(mirrored(coil_corner), 2 * pole.half_pitch)}}};
    return {.cell = std::move(cell)};
}

}  // namespace fluxfront
