#pragma once

#include "core/parameters/parameters.hpp"
#include "models/thermal/thermal_model.hpp"
#include "models/topologies/radial/radial_body.hpp"

namespace fluxfront {

/// The lumped network of a slotted radial-flux machine with an inner or outer rotor.
ThermalModel radial_thermal_model(const RadialBody& body, const Parameters& cooling);

}  // namespace fluxfront
