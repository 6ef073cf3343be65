#include "models/topologies/axial_flux/axial_body.hpp"

#include <boost/math/special_functions/legendre.hpp>

#include "models/topologies/axial_flux/mean_radius.hpp"

namespace fluxfront {
namespace {

/// The network needs a block in every part.
constexpr double least_share = 0.02;

DiscRotor disc_rotor_of(const Parameters& machine) {
    const bool spokes = machine.text("rotor.type") == "spoke";
    DiscRotor rotor{.spokes = spokes,
                    .blocks = machine.text("magnet.shape") == "block",
                    .flux_through = !spokes && machine.text("rotor.flux_path") == "through",
                    .pole_arc = machine.real("rotor.pole_arc"),
                    .height = machine.real("magnet.height"),
                    .disc = machine.real(spokes ? "rotor.carrier_thickness" : "rotor.yoke_depth"),
                    .offset = machine.optional_real("rotor.offset").value_or(0),
                    .width_segments = machine.integer("magnet.width_segments"),
                    .radial_segments = machine.integer("magnet.radial_segments"),
                    .sleeve_thickness = sleeve_thickness_of(machine)};
    rotor.sleeve = rotor.sleeve_thickness > 0 ? machine.material<Sleeve>("sleeve.material") : nullptr;
    return rotor;
}

SlotSizes disc_slot_of(const Parameters& machine, double pitch) {
    const double width = machine.real("slot.width");
    const double opening = machine.real("slot.opening_width");
    const double wound_depth = machine.real("slot.depth") - machine.real("slot.tip_depth");
    return {.opening_width = opening > (1 - least_share) * width ? width : opening,
            .tip_depth = machine.real("slot.tip_depth"),
            .wound_depth = wound_depth,
            .wound_area = width * wound_depth,
            .tooth_width = pitch - width,
            .yoke_depth = machine.real("stator.yoke_depth")};
}

void check_disc_sizes(const AxialBody& body, const Parameters& machine, Defects& defects) {
    constexpr double densest_packing = 0.9;
    defects.require(body.length() / body.outer_radius - least_share, "the active ring has no width",
                    "make inner_diameter smaller than outer_diameter", {"inner_diameter", "outer_diameter"});
    defects.require(0.95 - body.shaft_radius / body.inner_radius, "the shaft reaches the cores",
                    "make shaft_diameter smaller", {"shaft_diameter", "inner_diameter"});
    defects.require(0.95 - strip_angle(body.slot_width, body.inner_radius) * body.winding.slots / pi,
                    "the slots meet at the inner radius", "make slot.width smaller, or inner_diameter larger",
                    {"slot.width", "inner_diameter", "slots"});
    defects.require(1.001 - machine.real("slot.opening_width") / body.slot_width, "the opening is wider than the slot",
                    "make slot.opening_width no larger than slot.width", {"slot.opening_width", "slot.width"});
    if (defects.require(body.slot.wound_depth / body.slot_depth() - least_share, "the slots have no room to wind",
                        "make slot.depth larger than slot.tip_depth", {"slot.depth", "slot.tip_depth"})) {
        const double lined = std::max(0.0, body.slot_width - 2 * body.liner_thickness) *
                             std::max(0.0, body.slot.wound_depth - 2 * body.liner_thickness);
        defects.require(densest_packing * lined / body.slot.wound_area - body.fill_factor,
                        "the wires do not fit inside the liner", "make winding.fill_factor smaller, or the slots wider",
                        {"winding.fill_factor", "slot.width", "slot.liner_thickness"});
    }
    defects.require(1 - least_share - body.magnet_angle(body.inner_radius) * body.winding.poles / pi,
                    "the magnets meet at the inner radius", "make them narrower, or use magnet.shape: sector",
                    {"rotor.pole_arc", "inner_diameter"});
    defects.require(body.rotor.flux_through && body.layout != AxialLayout::two_stators ? -1 : 1,
                    "flux through the rotor has no second stator to return by",
                    "use layout: two_stators, or rotor.flux_path: returned", {"rotor.flux_path", "layout"});
    defects.require(1 - body.rotor.offset / body.air_gap, "the rotor touches a stator", "make rotor.offset smaller",
                    {"rotor.offset", "air_gap"});
}

/// The coils' ends may spread over the stator's whole height.
double end_ring_area(const AxialBody& body, const EndWinding& ends) {
    return body.winding.slots * body.slot.wound_area * ends.length / 2 / body.stator_height();
}

void lay_coil_ends(AxialBody& body, std::optional<double> mean_length) {
    const auto at = [&](double radius, std::optional<double> length) {
        return estimate_end_winding(body.winding, {radius, body.slot_width, body.slot.wound_depth}, body.turns_per_coil,
                                    body.parallel_paths, length);
    };
    const double inner = at(body.inner_radius, {}).length;
    const double outer = at(body.outer_radius, {}).length;
    const double scale = mean_length ? 2 * *mean_length / (inner + outer) : 1;
    body.inner_ends = at(body.inner_radius, scale * inner);
    body.outer_ends = at(body.outer_radius, scale * outer);
    const double left = std::sqrt(std::max(0.0, square(body.inner_radius) - end_ring_area(body, body.inner_ends) / pi));
    body.inner_ends.overhang =
        std::min(std::max(body.inner_ends.overhang, body.inner_radius - left), body.inner_radius - body.shaft_radius);
}

}  // namespace

EndWinding AxialBody::ends() const {
    return {(inner_ends.length + outer_ends.length) / 2, (inner_ends.overhang + outer_ends.overhang) / 2,
            gaps() * (inner_ends.leakage + outer_ends.leakage) / 2};
}

double AxialBody::inner_end_fill() const {
    return end_ring_area(*this, inner_ends) / (pi * (square(inner_radius) - square(shaft_radius)));
}

double AxialBody::magnet_angle(double radius) const {
    const double at_mean = rotor.magnet_share() * pi / winding.poles;
    return rotor.blocks ? strip_angle(2 * mean_radius() * std::sin(at_mean), radius) : at_mean;
}

double AxialBody::magnet_moment(int power) const {
    double sum = 0;
    for (const auto [radius, depth] : slices(3)) {
        sum += 2 * winding.poles * magnet_angle(radius) * std::pow(radius, power + 1) * depth;
    }
    return sum;
}

double AxialBody::face_moment(int power) const {
    return 2 * pi * (std::pow(outer_radius, power + 2) - std::pow(inner_radius, power + 2)) / (power + 2);
}

const Material& AxialBody::disc_material() const {
    static const Material alloy{.name = "EN AW-6082 T6",
                                .family = "aluminium",
                                .density = 2700,
                                .thermal_conductivity = 170,
                                .specific_heat = 900,
                                .youngs_modulus = 70e9,
                                .poisson_ratio = 0.33,
                                .strength = 250e6};
    return rotor.spokes ? alloy : *rotor_steel;
}

std::vector<RadialSlice> AxialBody::slices(int count) const {
    std::vector<RadialSlice> all;
    for (const double zero : boost::math::legendre_p_zeros<double>(count)) {
        const double depth = length() / ((1 - square(zero)) * square(boost::math::legendre_p_prime(count, zero)));
        all.push_back({mean_radius() + zero * length() / 2, depth});
        if (zero > 0) {
            all.push_back({mean_radius() - zero * length() / 2, depth});
        }
    }
    return all;
}

std::optional<AxialBody> design_axial(const Parameters& machine, Defects& defects) {
    std::optional<Winding> winding = lay_winding(machine, defects);
    if (!winding) {
        return std::nullopt;
    }
    const std::string& layout = machine.text("layout");
    AxialBody body{.layout = layout == "single"       ? AxialLayout::single
                             : layout == "two_rotors" ? AxialLayout::two_rotors
                                                      : AxialLayout::two_stators,
                   .inner_radius = machine.real("inner_diameter") / 2,
                   .outer_radius = machine.real("outer_diameter") / 2,
                   .shaft_radius = machine.real("shaft_diameter") / 2,
                   .air_gap = machine.real("air_gap"),
                   .slot_width = machine.real("slot.width"),
                   .rotor = disc_rotor_of(machine),
                   .winding = std::move(*winding),
                   .turns_per_coil = machine.integer("winding.turns_per_coil"),
                   .parallel_paths = machine.integer("winding.parallel_paths"),
                   .fill_factor = machine.real("winding.fill_factor"),
                   .liner_thickness = machine.real("slot.liner_thickness"),
                   .stator_steel = machine.material<Steel>("steel"),
                   .rotor_steel = machine.material<Steel>(machine.has("rotor_steel") ? "rotor_steel" : "steel"),
                   .conductor = machine.material<Conductor>("winding.conductor"),
                   .magnet = magnet_of(machine),
                   .stacking_factor = machine.real("stacking_factor"),
                   .hysteresis = {machine.optional_real("hysteresis.minor_loops"),
                                  machine.optional_real("hysteresis.dc_bias").value_or(0)}};
    body.slot = disc_slot_of(machine, body.slot_pitch());
    check_disc_sizes(body, machine, defects);
    if (defects.any()) {
        return std::nullopt;
    }
    body.strand_diameter = std::min(machine.real("winding.strand_diameter"), std::sqrt(4 / pi * body.turn_area()));
    lay_coil_ends(body, machine.optional_real("winding.end_length"));
    defects.require(1 - body.inner_end_fill(), "the coils' inner ends do not fit between shaft and core",
                    "make inner_diameter larger, the slots smaller, or the coils' pitch shorter",
                    {"inner_diameter", "shaft_diameter", "slot.depth", "poles"});
    if (const std::optional<double> wanted = machine.optional_real("magnet.for_yoke_flux_density")) {
        const MagnetSizing sizing = size_magnets(body, *wanted);
        defects.require(0.99 - sizing.share_of_most, "no height of these magnets gives the yoke that flux density",
                        "make it smaller, or change rotor.pole_arc",
                        {"magnet.for_yoke_flux_density", "rotor.pole_arc"});
        body.rotor.height = sizing.height;
    }
    return defects.any() ? std::nullopt : std::optional(std::move(body));
}

}  // namespace fluxfront
