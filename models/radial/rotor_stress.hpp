#pragma once

#include "models/radial/radial_body.hpp"

namespace fluxfront {

/// The highest stress [Pa] in the rotor's core and sleeve at a speed [rad/s]. `refinement` divides the element size:
/// 1 at standard fidelity.
double radial_rotor_stress(const RadialBody& body, double speed, double refinement);

}  // namespace fluxfront
