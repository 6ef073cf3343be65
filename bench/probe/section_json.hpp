#pragma once

#include <nlohmann/json.hpp>

#include "core/field2d/machine_section.hpp"

namespace fluxfront::probe {

using Json = nlohmann::json;

inline Json point_json(Point point) {
    return {point.x, point.y};
}

inline Json cell_json(const HalfCell& cell) {
    constexpr std::array kinds = {"steel", "air", "magnet", "winding"};
    constexpr std::array layers = {"first", "second", "by_side"};
    Json regions = Json::array();
    for (const Region& region : cell.regions) {
        Json outline = Json::array();
        for (const Vertex& vertex : region.outline) {
            outline.push_back({vertex.at.x, vertex.at.y, vertex.sweep});
        }
        regions.push_back({{"kind", kinds.at(static_cast<std::size_t>(region.kind))},
                           {"layer", layers.at(static_cast<std::size_t>(region.layer))},
                           {"magnetization", point_json(region.magnetization)},
                           {"outline", outline}});
    }
    Json details = Json::array();
    for (const auto& [along, size] : cell.details) {
        details.push_back(
            {{"from", point_json(along.from)}, {"to", point_json(along.to)}, {"sweep", along.sweep}, {"size", size}});
    }
    return {{"angle", cell.angle},
            {"inner_radius", cell.inner_radius},
            {"outer_radius", cell.outer_radius},
            {"regions", regions},
            {"details", details}};
}

/// Pairs of H and B, from 5 A/m to 20 MA/m.
inline Json curve_json(const BhCurve& curve) {
    constexpr int points = 120;
    Json pairs = Json::array();
    for (int i = 0; i <= points; ++i) {
        const double field = 5 * std::pow(4e6, static_cast<double>(i) / points);
        pairs.push_back({field, curve.flux_density(field)});
    }
    return pairs;
}

/// As bench/getdp/section.py reads it, with the magnets at 20 degC.
inline Json section_json(const MachineSection& section) {
    Json sides = Json::array();
    for (const auto& [first, second] : section.winding.sides) {
        sides.push_back({{first.phase, first.sign}, {second.phase, second.sign}});
    }
    return {
        {"stator", cell_json(section.stator)},
        {"rotor", cell_json(section.rotor)},
        {"centred_on_q", section.centred_on_q},
        {"stack_length", section.stack_length},
        {"stacking_factor", section.stacking_factor},
        {"curves",
         {{"stator", curve_json(*section.stator_steel->curve)}, {"rotor", curve_json(*section.rotor_steel->curve)}}},
        {"remanence", section.magnet.remanence},
        {"recoil_permeability", section.magnet.recoil_permeability},
        {"poles", section.poles()},
        {"layers", section.winding.layers},
        {"sides", sides},
        {"turns_per_coil", section.turns_per_coil},
        {"field_turns", section.field_turns},
        {"field_coil_area", moments_of(section.rotor, RegionKind::winding).area},
        {"parallel_paths", section.parallel_paths}};
}

}  // namespace fluxfront::probe
