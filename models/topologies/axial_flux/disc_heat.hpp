#pragma once

#include "models/thermal/thermal_model.hpp"
#include "models/topologies/axial_flux/axial_body.hpp"

namespace fluxfront {

/// Each stator sits on a plate of cast aluminium, the node `housing`, which holds the jacket if there is one. The rest
/// of the closed case is the node `end_shields`.
ThermalModel disc_thermal_model(const AxialBody& body, const Parameters& cooling);

}  // namespace fluxfront
