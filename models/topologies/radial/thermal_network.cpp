#include "models/topologies/radial/thermal_network.hpp"

#include "models/thermal/stator_heat.hpp"
#include "models/topologies/radial/thermal_nodes.hpp"

namespace fluxfront {
namespace {

heat::Stator heated_stator(const RadialBody& body, double back) {
    const MachineSection& section = body.section;
    const SlotSizes& slot = body.slot;
    const int slots = section.winding.slots;
    const double root = section.outer_rotor() ? back + slot.yoke_depth : back - slot.yoke_depth;
    const Point centroid = moments_of(section.stator, RegionKind::winding).centroid;
    return {.slots = slots,
            .length = section.stack_length,
            .slot = slot,
            .centroid = (std::abs(centroid.x - section.stator_gap_radius()) - slot.tip_depth) / slot.wound_depth,
            .wedge_area = 2 * moments_of(section.stator, RegionKind::air).area - slot.opening_width * slot.tip_depth,
            .root_pitch = 2 * pi * root / slots,
            .back_area = 2 * pi * back * section.stack_length,
            .core_area = 2 * slots * moments_of(section.stator, RegionKind::steel).area,
            .yoke_area = pi * std::abs(square(back) - square(root)),
            .yoke_squares = std::abs(std::log(back / root)) / (2 * pi),
            .end_girth = 2 * pi * norm(centroid),
            .steel = section.stator_steel.get(),
            .stacking_factor = section.stacking_factor,
            .conductor = body.conductor.get(),
            .fill_factor = body.fill_factor,
            .liner_thickness = body.liner_thickness,
            .end_winding = body.end_winding,
            .hairpins = body.hairpins};
}

}  // namespace

ThermalModel radial_thermal_model(const RadialBody& body, const Parameters& cooling) {
    radial_heat::Assembly assembly(body, cooling);
    add_stator(assembly, heated_stator(body, assembly.stator_back_radius()), heat::housing);
    add_rotor(assembly);
    add_enclosure(assembly);
    return std::move(assembly.model);
}

}  // namespace fluxfront
