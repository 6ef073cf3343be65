#include <algorithm>

#include <boost/math/tools/toms748_solve.hpp>

#include "models/topologies/slotless/slotless_body.hpp"

namespace fluxfront {
namespace {

/// The preferred wires of IEC 60317 are Renard's series R20. These two go between a diameter and its place in that.
double preferred_wire(double place) {
    constexpr std::array<double, 20> series = {1,    1.12, 1.25, 1.4, 1.6, 1.8, 2,   2.24, 2.5, 2.8,
                                               3.15, 3.55, 4,    4.5, 5,   5.6, 6.3, 7.1,  8,   9};
    const double decade = std::floor(place / 20);
    return series[static_cast<std::size_t>(place - 20 * decade)] * std::pow(10, decade);
}
double place_of_wire(double diameter) {
    return 20 * std::log10(diameter);
}

std::optional<double> given_wire(const Parameters& machine) {
    if (machine.has("winding.wire_gauge")) {
        return 0.127e-3 * std::pow(92, (36 - machine.integer("winding.wire_gauge")) / 39.0);  // ASTM B258
    }
    return machine.optional_real("winding.wire_diameter");
}

/// Moves the bore to where a rising function of the body is zero. Returns by how much it still falls short at the most.
double move_bore(SlotlessBody& body, const auto& excess) {
    constexpr int bits = 16;
    const auto at = [&](double thickness) {
        body.bore_radius = body.winding_radius + thickness;
        return excess();
    };
    const double thinnest = 1e-3 * body.winding_radius;
    const double thickest = 3 * body.winding_radius;
    const double at_thickest = at(thickest);
    if (at_thickest < 0) {
        return -at_thickest;
    }
    if (const double at_thinnest = at(thinnest); at_thinnest < 0) {
        std::uintmax_t most_steps = 40;
        at(boost::math::tools::toms748_solve(at, thinnest, thickest, at_thinnest, at_thickest,
                                             boost::math::tools::eps_tolerance<double>(bits), most_steps)
               .second);
    }
    return 0;
}

/// The diameter at which the turns fill this share.
double wire_for_fill(SlotlessBody body, double fill) {
    body.wire_diameter = 1;
    return std::sqrt(fill / body.fill());
}

bool wind_by_rules(const Parameters& machine, SlotlessBody& body, Defects& defects) {
    const double speed = machine.real("sizing.speed");
    const double fill = machine.real("winding.fill_factor");
    const double remanence = body.rotor.magnet.remanence_at(machine.real("sizing.temperature"));
    const auto linkage = [&] { return remanence * body.linkage_per_turn({body.magnet_ring(), 1, 0}, 1); };
    const double needed =
        std::hypot(machine.real("sizing.torque"),
                   (machine.real("sizing.inertia") + body.rotor.inertia()) * machine.real("sizing.acceleration")) +
        body.rotor.bearing_torque() + body.friction().windage_loss(speed) / speed;
    const double shortfall = move_bore(body, [&] {
        const double ampere_turns =
            machine.real("sizing.current_density") * fill * body.wound_area() / (6 * body.stretch());
        return 1.5 * body.pole_pairs() * linkage() * std::numbers::sqrt2 * ampere_turns / needed - 1;
    });
    if (!defects.require(-shortfall, "no winding is thick enough for the torque",
                         "raise the current density, or enlarge the magnet",
                         {"sizing.torque", "sizing.current_density", "magnet.diameter", "stack_length"})) {
        return false;
    }
    const double turns = machine.real("sizing.emf") / (body.pole_pairs() * speed * linkage());
    body.turns = static_cast<int>(std::clamp(std::round(turns), 1.0, 1e6));
    body.wire_diameter =
        given_wire(machine).value_or(preferred_wire(std::round(place_of_wire(wire_for_fill(body, fill)))));
    move_bore(body, [&] { return 1 - body.fill() / fill; });

    const double half_flux = remanence * MagnetWave(body.magnet_ring(), 1, 0).flux_density(body.bore_radius).x *
                             body.bore_radius / body.pole_pairs();
    body.yoke_depth =
        std::max(body.yoke_depth, half_flux / (body.stacking_factor * machine.real("sizing.yoke_flux_density")));
    return true;
}

}  // namespace

bool size_winding(const Parameters& machine, SlotlessBody& body, Defects& defects) {
    const bool by_rules = machine.has("sizing.speed");
    for (const std::string key : {"winding.thickness", "winding.turns"}) {
        if (machine.has(key) == by_rules) {
            defects.refuse(by_rules ? "sizing sets " + key + ", which is given too" : key + " is missing",
                           "give winding.thickness and winding.turns, or else sizing", {key, "sizing.speed"});
        }
    }
    if (machine.has("winding.wire_gauge") && machine.has("winding.wire_diameter")) {
        defects.refuse("the wire has both a gauge and a diameter", "keep one of the two",
                       {"winding.wire_gauge", "winding.wire_diameter"});
    }
    if (defects.any() || (by_rules && !wind_by_rules(machine, body, defects))) {
        return false;
    }
    const double fill = machine.real("winding.fill_factor");
    if (!by_rules) {
        body.bore_radius = body.winding_radius + machine.real("winding.thickness");
        body.turns = machine.integer("winding.turns");
        body.wire_diameter = given_wire(machine).value_or(wire_for_fill(body, fill));
    }
    defects.require(1 + 1e-9 - body.fill() / fill, "the wires do not fit into the winding",
                    "use fewer or thinner wires, or raise winding.thickness or winding.fill_factor",
                    {"winding.turns", "winding.strands", "winding.thickness", "winding.fill_factor"});
    const int layers = body.coil.straight() ? 1 : 2;
    defects.require((body.bore_radius - body.winding_radius) / (layers * body.wire_diameter) - 1,
                    "the wire is too thick for the winding's layers", "use more strands, or a thicker winding",
                    {"winding.strands", "winding.thickness", "winding.turns"});
    return !defects.any();
}

}  // namespace fluxfront
