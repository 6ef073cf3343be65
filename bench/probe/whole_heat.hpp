#pragma once

#include "bench/probe/section_json.hpp"
#include "core/thermal/solver.hpp"
#include "models/topologies/radial/thermal_network.hpp"
#include "models/topologies/radial/thermal_nodes.hpp"

namespace fluxfront::probe {

/// The rises [K] over a housing, end shields and bearings that are held at 0 K, for one watt of each of three losses;
/// and the sizes that a solution along the axis needs beyond those of stator_heat_json.
inline Json whole_heat_json(const RadialBody& body, const Parameters& cooling) {
    using namespace radial_heat;
    ThermalModel model = radial_thermal_model(body, cooling);
    for (const Node node : {coolant, ambient, housing, end_shields, bearings}) {
        model.network.nodes[node].fixed_temperature = 0;
    }
    NodeBlend in_ends;
    double share_in_ends = 0;
    for (const auto& [node, share] : model.winding_mean) {
        if (node == end_winding_core || node == end_winding_rim) {
            in_ends.push_back({node, share});
            share_in_ends += share;
        }
    }
    const auto rises = [&](LossKind kind) -> Json {
        NodeValues heat(model.network.nodes.size());
        add_heat(model.heated_by.at(static_cast<std::size_t>(kind)), 1, heat);
        const NodeValues rise = steady_temperatures(model.network, heat, 0);
        return {{"end winding mean", blend_of(in_ends, rise) / share_in_ends},
                {"hot spot", hot_spot_temperature(model, rise)},
                {"rotor mean", rise[rotor_core]}};
    };
    return {{"rises",
             {{"copper", rises(LossKind::copper_dc)},
              {"stator iron", rises(LossKind::stator_iron)},
              {"rotor iron", rises(LossKind::rotor_iron)}}},
            {"wound_area", body.slot.wound_area},
            {"wound_depth", body.slot.wound_depth},
            {"end_length", body.end_winding.length},
            {"overhang", body.end_winding.overhang},
            {"end_space", radial_heat::Assembly(body, cooling).end_space_length()}};
}

}  // namespace fluxfront::probe
