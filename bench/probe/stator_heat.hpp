#pragma once

#include <algorithm>

#include "bench/probe/section_json.hpp"
#include "core/thermal/solver.hpp"
#include "models/topologies/radial/thermal_network.hpp"
#include "models/topologies/radial/thermal_nodes.hpp"

namespace fluxfront::probe {

/// The network as a 2D solution of the stator sees it: the housing is held at 0 K, and no heat leaves by the air gap or
/// the end windings.
inline ThermalNetwork stator_network(ThermalNetwork network) {
    const auto in_stator = [](int node) { return node >= radial_heat::yoke && node <= radial_heat::slot_core; };
    std::erase_if(network.links, [&](const ThermalLink& link) {
        const auto kept = [&](int node) { return in_stator(node) || node == radial_heat::housing; };
        return !kept(link.from) || !kept(link.to);
    });
    for (int node = 0; node < std::ssize(network.nodes); ++node) {
        if (!in_stator(node)) {
            network.nodes[node].fixed_temperature = 0;
        }
    }
    return network;
}

/// The rises over the housing [K] for one watt in the slots, and for one in the iron; and what a second solver needs.
inline Json stator_heat_json(const RadialBody& body, const Parameters& cooling) {
    const ThermalModel model = radial_thermal_model(body, cooling);
    const ThermalNetwork network = stator_network(model.network);
    const auto heated_by = [&](LossKind kind) { return model.heated_by.at(static_cast<std::size_t>(kind)); };
    const NodeBlend in_slots = heated_by(LossKind::copper_ac);
    const auto rises = [&](const NodeBlend& source) -> Json {
        NodeValues heat(network.nodes.size());
        add_heat(source, 1, heat);
        NodeValues rise = steady_temperatures(network, heat, 0);
        rise[radial_heat::end_winding_core] = rise[radial_heat::slot_core];  // nothing varies along the axis
        double hot_spot = 0;
        for (const NodeBlend& blend : model.winding_hot_spots) {
            hot_spot = std::max(hot_spot, blend_of(blend, rise));
        }
        return {{"slot mean", blend_of(in_slots, rise)},
                {"slot hot spot", hot_spot},
                {"teeth", rise[radial_heat::teeth]},
                {"yoke", rise[radial_heat::yoke]}};
    };
    return {{"rises", {{"copper", rises(in_slots)}, {"iron", rises(heated_by(LossKind::stator_iron))}}},
            {"yoke_depth", body.slot.yoke_depth},
            {"fill_factor", body.fill_factor},
            {"liner_thickness", body.liner_thickness},
            {"steel_conductivity", body.section.stator_steel->thermal_conductivity},
            {"metal_conductivity", body.conductor->thermal_conductivity},
            {"liner_conductivity", cooling.real("liner_conductivity")},
            {"impregnation_conductivity", cooling.real("impregnation_conductivity")},
            {"contact_gap", cooling.real("contact_gap")}};
}

}  // namespace fluxfront::probe
