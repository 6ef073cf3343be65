#include "models/thermal/stator_heat.hpp"

#include <algorithm>
#include <cmath>

#include "core/constants.hpp"
#include "models/thermal/hairpin_heat.hpp"
#include "models/thermal/oil_cooling.hpp"
#include "models/thermal/slot_conduction.hpp"

namespace fluxfront::heat {
namespace {

// A winding's core and rim stand for the three Gauss points across it, so that both its mean and its peak are right
// in the steady state, and neither runs ahead of the other in a short overload.
constexpr double core_share = 4.0 / 9;
constexpr double rim_share = 1 - core_share;

/// The trapezoid with the wound area's size, depth and centroid.
SlotBundle slot_bundle(const Assembly& assembly, const Stator& stator) {
    constexpr double densest_packing = 0.9;
    constexpr double sharpest_taper = 1.8;
    const double slot_width = stator.slot.wound_area / stator.slot.wound_depth;
    const double liner = std::min(stator.liner_thickness, 0.4 * std::min(slot_width, stator.slot.wound_depth));
    const double width = slot_width - 2 * liner;
    const double depth = stator.slot.wound_depth - 2 * liner;
    const double fill = std::min(densest_packing, stator.fill_factor * stator.slot.wound_area / (width * depth));
    const double taper = std::clamp(12 * (stator.centroid - 0.5), -sharpest_taper, sharpest_taper);
    const double liner_resistance = stator.liner_thickness / assembly.cooling.real("liner_conductivity");
    return {width,
            depth,
            taper,
            transverse_conductivity(stator.conductor->thermal_conductivity,
                                    assembly.cooling.real("impregnation_conductivity"), fill),
            liner_resistance,
            stator.conductance_to_tips(width * (1 - taper / 2), liner_resistance)};
}

/// Links the mean of an evenly heated body to the nodes at its two faces. `resistance` is from face to face, and the
/// other two lie between each face and its node. This is the T-equivalent, with its star point eliminated.
void link_heated_body(Assembly& assembly, Node mean, double resistance, Node first, double to_first, Node second,
                      double to_second) {
    assembly.link_star({mean, -resistance / 6}, {first, resistance / 2 + to_first},
                       {second, resistance / 2 + to_second});
}

void add_core(Assembly& assembly, const Stator& stator, Node seat) {
    const SlotSizes& slot = stator.slot;
    const Steel& steel = *stator.steel;
    const int slots = stator.slots;
    const double steel_length = stator.length * stator.stacking_factor;
    const double sheet = steel.thermal_conductivity * steel_length;  // W/K, of a square

    // The heat of a tooth spreads out over a slot pitch of the yoke: a strip on a channel, by conformal mapping.
    const double tooth_share = std::min(1.0, slot.tooth_width / stator.root_pitch);
    const double spreading = -std::log(std::sin(pi / 2 * tooth_share)) / (pi * sheet * slots);
    const double contact = 1 / (assembly.contact_film() * stator.back_area);
    link_heated_body(assembly, yoke, stator.yoke_squares / sheet, yoke_face, 0, seat, contact);
    const double tooth_section = sheet * slots * slot.tooth_width;
    link_heated_body(assembly, teeth, slot.wound_depth / tooth_section, yoke_face, spreading, tooth_tips,
                     slot.tip_depth / (2 * tooth_section));

    const double in_yoke = std::min(1.0, stator.yoke_area / stator.core_area);
    const double capacity = stator.core_area * steel_length * steel.density * steel.specific_heat;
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
double add_slots(Assembly& assembly, const Stator& stator, const SlotBundle& bundle) {
    constexpr double highest_peak_over_mean = 2.2;  // which leaves the rim just above the walls
    constexpr double mean_of_parabola = 2.0 / 3;
    const double length = stator.slots * stator.length;
    const SlotConduction slot = solve_slot_conduction(bundle);
    const double peak = (std::min(slot.peak, highest_peak_over_mean * slot.mean) - slot.mean) / length;
    const double rim = slot.mean / length - link_core_to_rim(assembly, slot_core, slot_rim, peak);
    const double to_teeth = std::min(1.0, slot.mean_from_teeth / mean_of_parabola);
    assembly.link(slot_rim, teeth, to_teeth / rim);
    assembly.link(slot_rim, yoke_face, (1 - to_teeth) / rim);
    return slot.peak_from_teeth - to_teeth * mean_of_parabola;
}

/// Each end is a ring as deep as the slots, which conducts like a round bundle of the same volume and surface.
void add_end_windings(Assembly& assembly, const Stator& stator, const SlotBundle& bundle) {
    constexpr double roughness = 1.5;  // real surface over that of a smooth ring (Mellor, Roberts and Turner)
    const double area = roughness * 2 * stator.end_girth * (2 * stator.end_winding.overhang + stator.slot.wound_depth);
    const double volume = stator.slots * bundle.width * bundle.depth * stator.end_winding.length;
    // Coil ends of no length, as in a plain 2D comparison, still need a finite conductance.
    const double mean =
        std::max(volume, 1e-6 * area) / (2 * bundle.conductivity * square(area));  // K/W; the peak is twice as high
    const double to_surface = mean - link_core_to_rim(assembly, end_winding_core, end_winding_rim, mean);
    assembly.expose_to_end_air(end_winding_rim, area, to_surface);
    spray_with_oil(assembly, end_winding_rim, area, to_surface);
}

/// The share of the conductors' length that lies in the slots.
double share_in_slots(const Stator& stator) {
    return stator.length / (stator.length + stator.end_winding.length);
}

NodeBlend winding_blend(double in_slots, double in_core) {
    return {{slot_core, in_slots * in_core},
            {slot_rim, in_slots * (1 - in_core)},
            {end_winding_core, (1 - in_slots) * in_core},
            {end_winding_rim, (1 - in_slots) * (1 - in_core)}};
}

/// Heat stored and carried along the conductors, of which the share `in_core` lies in the two nodes of the core.
void add_conductors(Assembly& assembly, const Stator& stator, double in_core) {
    const Conductor& metal = *stator.conductor;
    const double area = stator.slots * stator.slot.wound_area;
    const double length = stator.length + stator.end_winding.length;
    const double heat_capacity =
        std::lerp(resin_heat_capacity, metal.density * metal.specific_heat, stator.fill_factor);  // J/(m3 K)
    ThermalModel& model = assembly.model;
    model.winding_mean = winding_blend(share_in_slots(stator), in_core);
    for (const auto& [node, share] : model.winding_mean) {
        assembly.store_heat(static_cast<Node>(node), share * area * length * heat_capacity);
    }
    assembly.heated_by(LossKind::copper_dc) = model.winding_mean;
    assembly.heated_by(LossKind::circulating) = model.winding_mean;
    assembly.heated_by(LossKind::copper_ac) = {{slot_core, in_core}, {slot_rim, 1 - in_core}};

    // Between the means of two parabolas, at both ends of the stack.
    const double axial = 12 * metal.thermal_conductivity * stator.fill_factor * area / length;
    assembly.link(slot_core, end_winding_core, in_core * axial);
    assembly.link(slot_rim, end_winding_rim, (1 - in_core) * axial);
}

/// The middle of the stack, the middle of an end turn, and the wires beside the tooth tips.
std::vector<NodeBlend> hot_spots(const Stator& stator, double along_teeth) {
    // The temperature is parabolic along the conductors, so its peak lies above the nodes' means.
    const double in_slots = share_in_slots(stator);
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

double Stator::conductance_to_tips(double top_width, double resistance) const {
    constexpr double thinnest_wedge = 1e-6;
    const double overhang = top_width - slot.opening_width;
    if (overhang <= 0) {
        return 0;
    }
    const double thickest = std::max(thinnest_wedge, 2 * wedge_area / overhang) / air_conductivity;  // m2 K/W
    return overhang * std::log1p(thickest / resistance) / thickest;
}

void add_stator(Assembly& assembly, const Stator& stator, Node seat) {
    add_core(assembly, stator, seat);
    if (stator.hairpins) {
        assembly.model.winding_hot_spots = hot_spots(stator, 0);
        add_conductors(assembly, stator, 1.0 / stator.hairpins->count);
        link_hairpins(assembly, stator, *stator.hairpins);
        return;
    }
    const SlotBundle bundle = slot_bundle(assembly, stator);
    assembly.model.winding_hot_spots = hot_spots(stator, add_slots(assembly, stator, bundle));
    add_end_windings(assembly, stator, bundle);
    add_conductors(assembly, stator, core_share);
}

}  // namespace fluxfront::heat
