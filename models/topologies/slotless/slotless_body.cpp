#include "models/topologies/slotless/slotless_body.hpp"

#include "core/materials/library.hpp"
#include "models/topologies/radial/radial_parameters.hpp"
#include "models/topologies/radial/slotted_stator.hpp"

namespace fluxfront {
namespace {

// The properties of a solid shaft of magnetic steel, for small fields on top of the magnet's. Assumed.
constexpr double shaft_permeability = 500;
constexpr double shaft_resistivity = 2e-7;  // ohm m

/// 1/K, round the axis. Assumed: typical of each family. Rare-earth magnets have the mean of their two directions.
double typical_expansion(const Material& material) {
    static const std::map<std::string, double> by_family = {
        {"ndfeb", 3e-6},    {"smco", 10e-6},      {"ferrite", 12e-6},   {"carbon_fiber", 0},
        {"inconel", 13e-6}, {"titanium", 8.6e-6}, {"stainless", 16e-6}, {"glass_fiber", 7e-6}};
    const auto found = by_family.find(material.family);
    return found == by_family.end() ? 0 : found->second;
}

SlotlessRotor rotor_from(const Parameters& machine) {
    const double radius = machine.real("magnet.diameter") / 2;
    const double sleeve = sleeve_thickness_of(machine);
    SlotlessRotor rotor{.magnet = magnet_of(machine),
                        .ring = {.inner_radius = machine.real("magnet.bore_diameter") / 2,
                                 .outer_radius = radius,
                                 .pole_pairs = machine.integer("poles") / 2,
                                 .pole_arc = machine.real("rotor.pole_arc"),
                                 .radial = machine.text("magnet.magnetization") == "radial",
                                 .core_permeability = machine.flag("shaft.magnetic") ? shaft_permeability : 1},
                        .length = machine.real("stack_length") + 2 * machine.real("magnet.overhang"),
                        .sleeve = sleeve > 0 ? machine.material<Sleeve>("sleeve.material") : nullptr,
                        .surface = radius + sleeve,
                        .interference = machine.real("sleeve.interference") / 2,
                        .stress_temperature = machine.real("rotor.stress_temperature"),
                        .fatigue_allowance = machine.real("rotor.fatigue_allowance"),
                        .shaft = find_sleeve("stainless"),
                        .shaft_radius = machine.real("shaft.diameter") / 2,
                        .bearing_load = machine.real("bearing.load"),
                        .bearing_stiffness = machine.real("bearing.stiffness"),
                        .bearing_resistance = machine.real("bearing.thermal_resistance")};
    rotor.ring.permeability = rotor.magnet.recoil_permeability;
    rotor.span = rotor.length + machine.real("shaft.extra_length");
    if (rotor.sleeve) {
        rotor.expansion_excess = machine.optional_real("sleeve.expansion").value_or(typical_expansion(*rotor.sleeve)) -
                                 machine.optional_real("magnet.expansion").value_or(typical_expansion(rotor.magnet));
    }
    return rotor;
}

}  // namespace

std::vector<Layer> SlotlessRotor::layers() const {
    std::vector<Layer> all;
    if (ring.inner_radius > 0) {
        all.push_back({ring.inner_radius, ring.core_permeability,
                       1 / (ring.core_permeability > 1 ? shaft_resistivity : shaft->resistivity)});
    }
    all.push_back({ring.outer_radius, ring.permeability, 1 / magnet.resistivity});
    if (sleeve) {
        all.push_back({surface, 1, 1 / sleeve->resistivity});
    }
    return all;
}

double SlotlessRotor::inertia() const {
    const auto within = [](double radius) { return pi / 2 * square(square(radius)); };
    return length * (shaft->density * within(ring.inner_radius) +
                     magnet.density * ring.pole_arc * (within(ring.outer_radius) - within(ring.inner_radius)) +
                     (sleeve ? sleeve->density * (within(surface) - within(ring.outer_radius)) : 0)) +
           (span - length) * shaft->density * within(shaft_radius);
}

double SlotlessRotor::bearing_torque() const {
    constexpr double friction_coefficient = 0.0015;  // of a ball bearing, at its bore
    return 2 * friction_coefficient * bearing_load * shaft_radius;
}

MagnetRing SlotlessBody::magnet_ring() const {
    MagnetRing ring = rotor.ring;
    ring.bore_radius = bore_radius;
    return ring;
}

double SlotlessBody::turn_length() const {
    if (coil.toroidal) {
        // Each of the two sides in the bore has a loop of its own round the yoke.
        return 4 * (length + yoke_depth + pi / 4 * (bore_radius - winding_radius + outer_winding));
    }
    const double ends = coil.straight() ? 2 * pi * mean_radius() / (3 * pole_pairs()) : 0;
    return 2 * (length * stretch() + ends);
}

double SlotlessBody::overhang() const {
    return coil.toroidal     ? bore_radius - winding_radius
           : coil.straight() ? coil.spread * mean_radius() / pole_pairs()
                             : 0;
}

double SlotlessBody::linkage_per_turn(const MagnetWave& wave, int harmonic) const {
    double mean = 0;
    for (const auto [radius, share] : air_ring().sheets()) {
        mean += share * radius * wave.flux_density(radius).x;
    }
    return 2 * length * coil.factor(harmonic).real() * mean / (harmonic * pole_pairs());
}

std::optional<SlotlessBody> design_slotless(const Parameters& machine, Defects& defects) {
    const std::string& fidelity = machine.text("fidelity");
    SlotlessBody body{.rotor = rotor_from(machine),
                      .coil = {machine.text("winding.type"), machine.optional_real("winding.opening").value_or(0)},
                      .length = machine.real("stack_length"),
                      .yoke_depth = machine.real("stator.yoke_depth"),
                      .housing_thickness = machine.real("housing.thickness"),
                      .housing_resistivity = machine.real("housing.resistivity"),
                      .steel = machine.material<Steel>("steel"),
                      .stacking_factor = machine.real("stacking_factor"),
                      .build = build_factors_of(machine).stator,
                      .end_factor = machine.optional_real("end_factor"),
                      .conductor = machine.material<Conductor>("winding.conductor"),
                      .strands = machine.integer("winding.strands"),
                      .twisted = machine.flag("winding.twisted"),
                      .lead_resistance = machine.real("winding.lead_resistance"),
                      .highest_harmonic = fidelity == "fast" ? 7 : (fidelity == "fine" ? 31 : 13)};
    body.winding_radius = body.rotor.surface + machine.real("air_gap");
    body.spatial = !body.coil.straight() || machine.text("solver") == "3d";
    if (machine.integer("poles") % 2 != 0) {
        defects.refuse("the number of poles is odd", "give the number of poles, not of pairs", {"poles"});
    }
    const MagnetRing& ring = body.rotor.ring;
    defects.require(0.98 - ring.inner_radius / ring.outer_radius, "the magnet's bore leaves it no wall",
                    "make magnet.bore_diameter smaller", {"magnet.bore_diameter", "magnet.diameter"});
    if (defects.any() || !size_winding(machine, body, defects)) {
        return std::nullopt;
    }
    if (body.coil.toroidal) {
        const double same_area = std::sqrt(square(body.back_radius()) + body.wound_area() / pi) - body.back_radius();
        body.outer_winding = machine.optional_real("winding.outer_thickness").value_or(same_area);
        defects.require(body.outer_winding / same_area - body.fill() / machine.real("winding.fill_factor") + 0.02,
                        "the wires do not fit outside the yoke", "raise winding.outer_thickness, or leave it out",
                        {"winding.outer_thickness", "winding.fill_factor"});
    }
    return defects.any() ? std::nullopt : std::optional(std::move(body));
}

}  // namespace fluxfront
