#include "models/topologies/slotless/slotless_parts.hpp"

#include <algorithm>

#include "core/stress/bending_mode.hpp"
#include "core/stress/shrink_fit.hpp"

namespace fluxfront {
namespace {

double ring_area(double inner, double outer) {
    return pi * (square(outer) - square(inner));
}

/// Magnet and sleeve bend as one with the shaft. A magnet in pieces adds no stiffness.
double critical_speed(const SlotlessRotor& rotor) {
    const MagnetRing& ring = rotor.ring;
    const auto add = [](BeamPiece& piece, const Material& material, double inner, double outer, double modulus) {
        piece.stiffness += modulus * ring_area(square(inner), square(outer)) / 4;
        piece.mass_per_length += material.density * ring_area(inner, outer);
    };
    BeamPiece stub{(rotor.span - rotor.length) / 2};
    add(stub, *rotor.shaft, 0, rotor.shaft_radius, rotor.shaft->youngs_modulus);
    BeamPiece middle{rotor.length};
    add(middle, *rotor.shaft, 0, ring.inner_radius, rotor.shaft->youngs_modulus);
    add(middle, rotor.magnet, ring.inner_radius, ring.outer_radius,
        ring.pole_arc == 1 || ring.inner_radius == 0 ? rotor.magnet.youngs_modulus : 0);
    if (rotor.sleeve) {
        constexpr double across_fibres = 10e9;  // Pa; assumed, for a sleeve that is wound round the axis
        const bool wound = rotor.sleeve->family == "carbon_fiber" || rotor.sleeve->family == "glass_fiber";
        add(middle, *rotor.sleeve, ring.outer_radius, rotor.surface,
            wound ? across_fibres : rotor.sleeve->youngs_modulus);
    }
    return first_bending_mode(std::array{stub, middle, stub}, rotor.bearing_stiffness);
}

}  // namespace

MachineProperties slotless_properties(const SlotlessBody& body) {
    const SlotlessRotor& rotor = body.rotor;
    const double wire_length = body.turns * body.turn_length();
    MachineProperties properties{
        .pole_pairs = body.pole_pairs(),
        .phase_resistance = body.conductor->resistivity * wire_length / body.turn_area() + body.lead_resistance,
        .conductor_area = body.turn_area(),
        .inertia = rotor.inertia(),
        .outer_diameter = 2 * body.housing_radius(),
        .overall_length = std::max(rotor.length, body.length + 2 * body.overhang()),
        .magnet = rotor.magnet,
        .metrics = {{"winding_factor", body.coil.factor(1).real()},
                    {"series_turns", body.turns},
                    {"wire_diameter", body.wire_diameter},
                    {"winding_thickness", body.bore_radius - body.winding_radius},
                    {"winding_fill", body.fill()},
                    {"yoke_depth", body.yoke_depth}},
        .critical_speed = critical_speed(rotor)};
    properties.metrics["critical_speed"] = *properties.critical_speed;
    const auto use = [&](const char* part, MaterialRole role, const Material& material, double volume,
                         double bought_volume) {
        properties.materials.push_back(
            {part, material.name, material.family, material.density * volume, material.density * bought_volume, role});
    };
    const double steel_length = body.stacking_factor * body.length;
    use("stator_core", MaterialRole::core, *body.steel, steel_length * ring_area(body.bore_radius, body.back_radius()),
        steel_length * square(2 * body.back_radius()));
    const double magnet =
        rotor.length * rotor.ring.pole_arc * ring_area(rotor.ring.inner_radius, rotor.ring.outer_radius);
    use("magnets", MaterialRole::magnet, rotor.magnet, magnet, magnet);
    use("winding", MaterialRole::winding, *body.conductor, 3 * wire_length * body.turn_area(),
        3 * wire_length * body.turn_area());
    if (rotor.sleeve) {
        const double sleeve = rotor.length * ring_area(rotor.ring.outer_radius, rotor.surface);
        use("sleeve", MaterialRole::other, *rotor.sleeve, sleeve, sleeve);
    }
    return properties;
}

RotorStress slotless_stress(const SlotlessRotor& rotor, double speed) {
    const ShrinkFit fit{rotor.ring.inner_radius, rotor.ring.outer_radius, rotor.surface, &rotor.magnet,
                        rotor.sleeve.get()};
    RotorStress worst;
    // What changes with each start must stay within the allowance for fatigue, as far as it is tension.
    const auto include = [&](double at_rest, double running, double strength) {
        const double highest = std::max(at_rest, running);
        const double range = std::max(0.0, highest) - std::max(0.0, std::min(at_rest, running));
        worst = {std::max(worst.highest, highest),
                 std::max({worst.ratio, highest / strength, range / (rotor.fatigue_allowance * strength)})};
    };
    for (const double warming : {0.0, rotor.stress_temperature - room_temperature}) {
        const double interference = rotor.interference - rotor.expansion_excess * warming * fit.joint;
        const ShrinkFit::Stresses at_rest = fit.at(0, interference);
        const ShrinkFit::Stresses running = fit.at(speed, interference);
        include(at_rest.core, running.core, rotor.magnet.strength);
        if (rotor.sleeve) {
            include(at_rest.sleeve, running.sleeve, rotor.sleeve->strength);
        }
    }
    return worst;
}

}  // namespace fluxfront
