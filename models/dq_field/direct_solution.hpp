#pragma once

#include "models/dq_field/dq_field.hpp"
#include "models/field/machine_laws.hpp"

namespace fluxfront {

// Each of these solves `field` at one point, and leaves it there.

FluxState solve_flux(DqField& field, const MachineLaws& laws, const FieldInput& input);

/// All but the force waves.
PointAnalysis analyze_point(DqField& field, const MachineLaws& laws, const Magnet& magnet, const OperatingPoint& point);

/// The terms that the last solution's slopes give: those of the inverter's ripple, and of a delta.
LossTerms incremental_terms(DqField& field, const MachineLaws& laws);

}  // namespace fluxfront
