#pragma once

#include "models/topologies/axial_flux/axial_model.hpp"
#include "models/topologies/axial_flux/disc_network.hpp"
#include "section_json.hpp"
#include "tests/support/machine_parts.hpp"

namespace fluxfront::probe {

/// The sizes that bench/getdp/disc.py draws a machine from; and its no-load linkage by the machine's own solver, and by
/// the network at each density.
inline Json disc_json(const Machine& model, const Json& densities) {
    const AxialBody& body = *model.geometry_as<AxialBody>();
    Json refined = Json::array();
    for (const double density : densities) {
        const auto field = DiscNetwork(body, density).field(2, 1e-4);
        refined.push_back({field->machine().network.unknowns(), aligned_linkage(*field, {{}, body.magnet.remanence})});
    }
    const Json sizes = {{"inner", body.inner_radius},
                        {"outer", body.outer_radius},
                        {"shaft", body.shaft_radius},
                        {"air_gap", body.air_gap},
                        {"gaps", body.gaps()},
                        {"mirrored_rotor", body.layout == AxialLayout::two_stators},
                        {"mirrored_stator", body.layout == AxialLayout::two_rotors},
                        {"poles", body.winding.poles},
                        {"slots", body.winding.slots},
                        {"layers", body.winding.layers},
                        {"path_turns", body.path_turns()},
                        {"inner_overhang", body.inner_ends.overhang},
                        {"outer_overhang", body.outer_ends.overhang},
                        {"slot_width", body.slot_width},
                        {"opening_width", body.slot.opening_width},
                        {"tip_depth", body.slot.tip_depth},
                        {"wound_depth", body.slot.wound_depth},
                        {"yoke_depth", body.slot.yoke_depth},
                        {"stacking_factor", body.stacking_factor},
                        {"spokes", body.rotor.spokes},
                        {"flux_through", body.rotor.flux_through},
                        {"blocks", body.rotor.blocks},
                        {"pole_arc", body.rotor.pole_arc},
                        {"height", body.rotor.height},
                        {"disc", body.rotor.disc},
                        {"remanence", body.magnet.remanence},
                        {"recoil", body.magnet.recoil_permeability}};
    return {{"sizes", sizes},
            {"curves",
             {{"stator", curve_json(*body.stator_steel->curve)}, {"rotor", curve_json(*body.rotor_steel->curve)}}},
            {"refined", refined},
            {"linkage", aligned_linkage(test::solver_of(model), {{}, body.magnet.remanence})}};
}

}  // namespace fluxfront::probe
