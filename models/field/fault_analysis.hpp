#pragma once

#include <functional>

namespace fluxfront {

struct FluxOnD {
    double linkage = 0;     ///< Wb
    double inductance = 0;  ///< H, differential
};

/// The d current at which the d flux linkage is `wanted`, by Newton's method within a bracket, from `current`. It ends
/// on a step under the share `last_step` of the current; what remains is of second order. Throws EvaluationFailure.
double current_for_flux(const std::function<FluxOnD(double)>& flux_at, double wanted, double current, double last_step);

}  // namespace fluxfront
