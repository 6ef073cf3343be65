#pragma once

#include <optional>

#include "models/electromagnetics/field_electromagnetics.hpp"
#include "models/topologies/flux_switching/switching_shape.hpp"

namespace fluxfront {

enum class SwitchingSolver { finite_element, fourier, tooth_contour, conformal };

struct SwitchingOptions {
    SwitchingSolver solver = SwitchingSolver::finite_element;
    double density = 1;      ///< of the 2D network's blocks
    double end_density = 1;  ///< of the 3D network's
    std::optional<double> end_factor;
};

/// The Fourier, tooth-contour or conformal solver, for a stack without skew.
std::unique_ptr<FieldSolver> switching_network_field(const SwitchingShape& shape, const MachineSection& section,
                                                     const SwitchingOptions& options, const EddyEnds& ends);

/// Pictures of its field are from finite elements, whatever the solver.
Machine switching_machine(const SwitchingShape& shape, const RadialDesign& design, const SwitchingOptions& options);

/// Flux passes from core to core round the ends of the magnets. Its paths lie in parallel with them, so a 2D field
/// allows for it by a higher recoil permeability. That holds under load too, and raises the inductances.
///
/// The equivalent magnet is found at no load and 20 degC, from a 3D network and a 2D one. Both have the same blocks, so
/// their discretisation errors cancel. A known factor on the flux linkage replaces the 3D one. Throws
/// EvaluationFailure.
Magnet magnet_with_end_leakage(const SwitchingShape& shape, const MachineSection& section, double density,
                               std::optional<double> known_factor);

std::vector<ParameterSpec> switching_parameters();
std::vector<MetricSpec> switching_metrics();

}  // namespace fluxfront
