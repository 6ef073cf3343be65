#include <algorithm>
#include <cmath>

#include "models/heat_transfer.hpp"
#include "models/radial/thermal_nodes.hpp"
#include "models/slot_conduction.hpp"

namespace fluxfront::radial_heat {
namespace {

// A winding's core and rim stand for the three Gauss points across it, so that both its mean and its peak are right
// in the steady state, and neither runs ahead of the other in a short overload.
constexpr double core_share = 4.0 / 9;
constexpr double rim_share = 1 - core_share;

constexpr double resin_heat_capacity = 1.8e6;  // J/(m3 K), of enamel, liner and impregnation

/// W/(m K), from a slot's top to the two tooth tips that overhang it, through the liner and a wedge of air.
double conductance_to_tips(const RadialBody& body, double top_width, double liner_resistance) {
    constexpr double thinnest_wedge = 1e-6;
    const double overhang = top_width - body.slot.opening_width;
    if (overhang <= 0) {
        return 0;
    }
    const double wedges =
        2 * moments_of(body.section.stator, RegionKind::air).area - body.slot.opening_width * body.slot.tip_depth;
    const double thickest = std::max(thinnest_wedge, 2 * wedges / overhang) / air_conductivity;  // m2 K/W
    return overhang * std::log1p(thickest / liner_resistance) / thickest;
}

/// The trapezoid with the wound area's size, depth and centroid.
SlotBundle slot_bundle(const Assembly& assembly) {
    constexpr double densest_packing = 0.9;
    constexpr double sharpest_taper = 1.8;
    const RadialBody& body = assembly.body;
    const double slot_width = body.slot.wound_area / body.slot.wound_depth;
    const double liner = std::min(body.liner_thickness, 0.4 * std::min(slot_width, body.slot.wound_depth));
    const double width = slot_width - 2 * liner;
    const double depth = body.slot.wound_depth - 2 * liner;
    const double fill = std::min(densest_packing, body.fill_factor * body.slot.wound_area / (width * depth));
    const double centroid =
        std::abs(moments_of(body.section.stator, RegionKind::winding).centroid.x - body.section.stator_gap_radius());
    const double taper = std::clamp(12 * ((centroid - body.slot.tip_depth) / body.slot.wound_depth - 0.5),
                                    -sharpest_taper, sharpest_taper);
    const double liner_resistance = body.liner_thickness / assembly.cooling.real("liner_conductivity");
    return {width,
            depth,
            taper,
            transverse_conductivity(body.conductor->thermal_conductivity,
                                    assembly.cooling.real("impregnation_conductivity"), fill),
            liner_resistance,
            conductance_to_tips(body, width * (1 - taper / 2), liner_resistance)};
}

/// Links the mean of an evenly heated body to the nodes at its two faces. `resistance` is from face to face, and the
/// other two lie between each face and its node. This is the T-equivalent, with its star point eliminated.
void link_heated_body(Assembly& assembly, Node mean, double resistance, Node first, double to_first, Node second,
                      double to_second) {
    const double mean_arm = -6 / resistance;
    const double first_arm = 1 / (resistance / 2 + to_first);
    const double second_arm = 1 / (resistance / 2 + to_second);
    const double sum = mean_arm + first_arm + second_arm;
    assembly.link(mean, first, mean_arm * first_arm / sum);
    assembly.link(mean, second, mean_arm * second_arm / sum);
    assembly.link(first, second, first_arm * second_arm / sum);
}

void add_core(Assembly& assembly) {
    const MachineSection& section = assembly.body.section;
    const SlotSizes& slot = assembly.body.slot;
    const Steel& steel = *section.stator_steel;
    const int slots = section.winding.slots;
    const double steel_length = section.stack_length * section.stacking_factor;
    const double sheet = steel.thermal_conductivity * steel_length;  // W/K, of a square
    const double back = assembly.stator_back_radius();
    const double root = section.outer_rotor() ? back + slot.yoke_depth : back - slot.yoke_depth;

    // The heat of a tooth spreads out over a slot pitch of the yoke: a strip on a channel, by conformal mapping.
    const double tooth_share = std::min(1.0, slots * slot.tooth_width / (2 * pi * root));
    const double spreading = -std::log(std::sin(pi / 2 * tooth_share)) / (pi * sheet * slots);
    const double contact = 1 / (assembly.contact_film() * 2 * pi * back * section.stack_length);
    link_heated_body(assembly, yoke, std::abs(std::log(back / root)) / (2 * pi * sheet), yoke_face, 0, housing,
                     contact);
    const double tooth_section = sheet * slots * slot.tooth_width;
    link_heated_body(assembly, teeth, slot.wound_depth / tooth_section, yoke_face, spreading, tooth_tips,
                     slot.tip_depth / (2 * tooth_section));

    const double area = 2 * slots * moments_of(section.stator, RegionKind::steel).area;
    const double in_yoke = std::min(1.0, pi * std::abs(square(back) - square(root)) / area);
    const double capacity = area * steel_length * steel.density * steel.specific_heat;
    assembly.store_heat(yoke, in_yoke * capacity);
    assembly.store_heat(teeth, (1 - in_yoke) * capacity);
    assembly.heated_by(LossKind::stator_iron) = {{yoke, in_yoke}, {teeth, 1 - in_yoke}};
}

/// Links a winding's core to its rim. `peak` is by how much its hottest place exceeds its mean, per watt [K/W].
/// Returns by how much the rim lies under the mean [K/W].
double link_core_to_rim(Assembly& assembly, Node core, Node rim, double peak) {
    assembly.link(core, rim, core_share * rim_share / peak);
    return peak * core_share / rim_share;
}

/// Returns by what share of the teeth's rise from root to tip the slot's hottest place exceeds its core.
double add_slots(Assembly& assembly, const SlotBundle& bundle) {
    constexpr double highest_peak_over_mean = 2.2;  // which leaves the rim just above the walls
    constexpr double mean_of_parabola = 2.0 / 3;
    const MachineSection& section = assembly.body.section;
    const double length = section.winding.slots * section.stack_length;
    const SlotConduction slot = solve_slot_conduction(bundle);
    const double peak = (std::min(slot.peak, highest_peak_over_mean * slot.mean) - slot.mean) / length;
    const double rim = slot.mean / length - link_core_to_rim(assembly, slot_core, slot_rim, peak);
    const double to_teeth = std::min(1.0, slot.mean_from_teeth / mean_of_parabola);
    assembly.link(slot_rim, teeth, to_teeth / rim);
    assembly.link(slot_rim, yoke_face, (1 - to_teeth) / rim);
    return slot.peak_from_teeth - to_teeth * mean_of_parabola;
}

/// Each end is a ring as deep as the slots, which conducts like a round bundle of the same volume and surface.
void add_end_windings(Assembly& assembly, const SlotBundle& bundle) {
    constexpr double roughness = 1.5;  // real surface over that of a smooth ring (Mellor, Roberts and Turner)
    const RadialBody& body = assembly.body;
    const double radius = norm(moments_of(body.section.stator, RegionKind::winding).centroid);
    const double area = roughness * 4 * pi * radius * (2 * body.end_winding.overhang + body.slot.wound_depth);
    const double volume = body.section.winding.slots * bundle.width * bundle.depth * body.end_winding.length;
    // Coil ends of no length, as in a plain 2D comparison, still need a finite conductance.
    const double mean =
        std::max(volume, 1e-6 * area) / (2 * bundle.conductivity * square(area));  // K/W; the peak is twice as high
    assembly.expose_to_end_air(end_winding_rim, area,
                               mean - link_core_to_rim(assembly, end_winding_core, end_winding_rim, mean));
}

/// Of the conductors' length.
double share_in_slots(const RadialBody& body) {
    return body.section.stack_length / (body.section.stack_length + body.end_winding.length);
}

NodeBlend winding_blend(double in_slots) {
    return {{slot_core, in_slots * core_share},
            {slot_rim, in_slots * rim_share},
            {end_winding_core, (1 - in_slots) * core_share},
            {end_winding_rim, (1 - in_slots) * rim_share}};
}

/// Heat stored and carried along the conductors.
void add_conductors(Assembly& assembly) {
    const RadialBody& body = assembly.body;
    const Conductor& metal = *body.conductor;
    const double area = body.section.winding.slots * body.slot.wound_area;
    const double length = body.section.stack_length + body.end_winding.length;
    const double heat_capacity =
        std::lerp(resin_heat_capacity, metal.density * metal.specific_heat, body.fill_factor);  // J/(m3 K)
    ThermalModel& model = assembly.model;
    model.winding_mean = winding_blend(share_in_slots(body));
    for (const auto& [node, share] : model.winding_mean) {
        assembly.store_heat(static_cast<Node>(node), share * area * length * heat_capacity);
    }
    assembly.heated_by(LossKind::copper_dc) = model.winding_mean;
    assembly.heated_by(LossKind::circulating) = model.winding_mean;
    assembly.heated_by(LossKind::copper_ac) = {{slot_core, core_share}, {slot_rim, rim_share}};

    // Between the means of two parabolas, at both ends of the stack.
    const double axial = 12 * metal.thermal_conductivity * body.fill_factor * area / length;
    assembly.link(slot_core, end_winding_core, core_share * axial);
    assembly.link(slot_rim, end_winding_rim, rim_share * axial);
}

/// The middle of the stack, the middle of an end turn, and the wires beside the tooth tips.
std::vector<NodeBlend> hot_spots(const RadialBody& body, double along_teeth) {
    // The middle of each axial parabola passes its mean.
    const double in_slots = share_in_slots(body);
    const double slot_arch = in_slots / 2;
    const double end_arch = (1 - in_slots) / 2;
    return {{{slot_core, 1 + slot_arch},
             {end_winding_core, -slot_arch},
             {tooth_tips, along_teeth},
             {yoke_face, -along_teeth}},
            {{end_winding_core, 1 + end_arch}, {slot_core, -end_arch}},
            {{tooth_tips}}};
}

}  // namespace

void add_stator(Assembly& assembly) {
    const SlotBundle bundle = slot_bundle(assembly);
    add_core(assembly);
    assembly.model.winding_hot_spots = hot_spots(assembly.body, add_slots(assembly, bundle));
    add_end_windings(assembly, bundle);
    add_conductors(assembly);
}

}  // namespace fluxfront::radial_heat
