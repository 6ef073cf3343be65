#pragma once

#include <cmath>

#include "models/machine/characteristics.hpp"

namespace fluxfront {

/// A peak current at an electrical angle [rad] from the q axis towards -d.
inline Currents advanced_currents(double current, double advance) {
    return {.d = -current * std::sin(advance), .q = current * std::cos(advance)};
}

/// The derivatives of 1.5 p (flux_d iq - flux_q id) [N m/A]. They leave out the drag, so they only guide a search.
inline Currents torque_gradient(int pole_pairs, const Currents& i, const FluxState& flux) {
    return {.d = 1.5 * pole_pairs * (flux.l_dd * i.q - flux.l_qd * i.d - flux.flux_q),
            .q = 1.5 * pole_pairs * (flux.l_dq * i.q - flux.l_qq * i.d + flux.flux_d)};
}

}  // namespace fluxfront
