#pragma once

#include <functional>

#include "core/field2d/reverse_field.hpp"
#include "models/machine_model.hpp"

namespace fluxfront {

/// `knee_field` is in A/m.
Demagnetization demagnetization_of(const std::vector<MagnetPiece>& pieces, double knee_field);

struct FluxOnD {
    double linkage = 0;     ///< Wb
    double inductance = 0;  ///< H, differential
};

/// The d current at which the d flux linkage is `wanted`, by Newton's method within a bracket, from `current`. It ends
/// on a step under the share `last_step` of the current; what remains is of second order. Throws EvaluationFailure.
double current_for_flux(const std::function<FluxOnD(double)>& flux_at, double wanted, double current, double last_step);

}  // namespace fluxfront
