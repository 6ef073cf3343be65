#pragma once

#include "models/solvers/network_field.hpp"
#include "models/topologies/double_excitation/excitation_model.hpp"
#include "section_json.hpp"
#include "tests/support/machine_parts.hpp"

namespace fluxfront::probe {

/// T, along the magnetisation: the mean over all magnets, each block at its worst position.
inline double magnet_flux_density(const FieldSolver& field, const Magnet& magnet) {
    double sum = 0;
    double volume = 0;
    for (const MagnetPiece& piece : field.magnet_pieces()) {
        sum += piece.volume * piece.mean_field();
        volume += piece.volume;
    }
    return magnet.remanence - mu0 * magnet.recoil_permeability * sum / volume;
}

/// The sizes that bench/getdp/hybrid.py draws a machine from, and the network's flux linkage of a phase at no load and
/// 20 degC, with a north pole on its axis, at each field current.
inline Json double_excitation_json(const Machine& model, const Parameters& machine, const Json& field_currents) {
    const ExcitationBody& body = *model.geometry_as<ExcitationBody>();
    const MachineSection& section = body.section();
    Json sizes = {{"end_space", body.end_space},
                  {"rim_radius", body.rim_radius},
                  {"remanence", section.magnet.remanence},
                  {"recoil", section.magnet.recoil_permeability}};
    for (const auto& [key, value] : machine.values()) {
        if (std::holds_alternative<double>(value) || std::holds_alternative<int>(value)) {
            sizes[key] = std::holds_alternative<int>(value) ? std::get<int>(value) : std::get<double>(value);
        }
    }
    Json linkages = Json::array();
    Json in_magnets = Json::array();
    auto& field = dynamic_cast<NetworkField&>(test::solver_of(model));
    for (const double current : field_currents) {
        linkages.push_back(aligned_linkage(field, {{0, 0, current}, section.magnet.remanence}));
        in_magnets.push_back(magnet_flux_density(field, section.magnet));
    }
    return {{"sizes", sizes},
            {"excitation", machine.text("excitation")},
            {"curves",
             {{"stator", curve_json(*section.stator_steel->curve)},
              {"rotor", curve_json(*section.rotor_steel->curve)},
              {"solid", curve_json(*body.solid_steel->curve)}}},
            {"unknowns", field.machine().network.unknowns()},
            {"in_magnets", in_magnets},
            {"linkages", linkages}};
}

}  // namespace fluxfront::probe
