#pragma once

#include "models/electromagnetics/field_electromagnetics.hpp"
#include "models/topologies/axial_flux/edge_effects.hpp"

namespace fluxfront {

enum class AxialSolver { sizing, finite_element, network };

struct AxialOptions {
    AxialSolver solver = AxialSolver::finite_element;
    std::string fidelity;
    bool edge_correction = true;
    double build_factor = 1;
    double bearing_diameter = 0;
};

/// What a value of `machine.fidelity` sets, beside the finite elements' own.
struct AxialFidelity {
    int slices = 1;
    double edge_density = 1;  ///< of the networks that correct the slices
    double density = 1;       ///< of the network that is the solver
};

AxialFidelity axial_fidelity(std::string_view name);

/// A disc machine on any of its three solvers.
Machine axial_machine(const AxialBody& body, const AxialOptions& options);

}  // namespace fluxfront
