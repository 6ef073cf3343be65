#pragma once

#include "core/parameters/parameters.hpp"
#include "models/radial/radial_body.hpp"
#include "models/thermal_model.hpp"

namespace fluxfront {

/// The lumped network of a slotted radial-flux machine with an inner or outer rotor.
ThermalModel radial_thermal_model(const RadialBody& body, const Parameters& cooling);

}  // namespace fluxfront
