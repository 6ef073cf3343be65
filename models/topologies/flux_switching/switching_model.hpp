#pragma once

#include "models/electromagnetics/field_electromagnetics.hpp"
#include "models/topologies/flux_switching/end_leakage.hpp"

namespace fluxfront {

enum class SwitchingSolver { finite_element, fourier, tooth_contour, conformal };

struct SwitchingOptions {
    SwitchingSolver solver = SwitchingSolver::finite_element;
    double density = 1;      ///< of the plane network's blocks
    double end_density = 1;  ///< of the 3D network's
    std::optional<double> end_factor;
};

/// The straight stack, by a solver other than finite elements.
std::unique_ptr<FieldSolver> switching_network_field(const SwitchingShape& shape, const MachineSection& section,
                                                     const SwitchingOptions& options, const EddyEnds& ends);

/// The section that the finite elements solve: with air outside, and with magnets that allow for the leakage at their
/// ends.
MachineSection switching_field_section(const SwitchingShape& shape, MachineSection section,
                                       const SwitchingOptions& options);

/// Pictures of its field are from finite elements, whatever the solver.
Machine switching_machine(const SwitchingShape& shape, const RadialDesign& design, const SwitchingOptions& options);

}  // namespace fluxfront
