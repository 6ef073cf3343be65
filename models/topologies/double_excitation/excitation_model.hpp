#pragma once

#include "models/electromagnetics/field_electromagnetics.hpp"
#include "models/topologies/double_excitation/excitation_layout.hpp"

namespace fluxfront {

/// What a value of `machine.fidelity` sets.
struct ExcitationFidelity {
    GridResolution grid;
    double tolerance = 0;
    std::vector<double> current_grid;  ///< as in TableGrid
    std::vector<double> field_grid;
};

ExcitationFidelity excitation_fidelity(std::string_view name);

/// The machine on 2D finite elements, which are right only for `excitation: magnets_only`.
Machine double_excitation_machine(const ExcitationBody& body);

/// Replaces that machine's finite elements by the 3D network.
void solve_on_network(const ExcitationBody& body, const ExcitationFidelity& fidelity, bool end_fields,
                      Machine& machine);

}  // namespace fluxfront
