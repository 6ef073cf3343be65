#pragma once

#include "models/electromagnetics/machine_laws.hpp"

namespace fluxfront {

// Each of these solves `field` at one point, and leaves it there.

FluxState solve_flux(FieldSolver& field, const Circuit& circuit, const FieldInput& input);

PointAnalysis analyze_point(FieldSolver& field, const MachineLaws& laws, const Magnet& magnet,
                            const OperatingPoint& point);

/// Adds the waveforms of the solver's last solution to `response`, which must come from that solution.
PointAnalysis with_waveforms(const Response& response, const FieldSolver& field, const Circuit& circuit,
                             const OperatingPoint& point);

}  // namespace fluxfront
