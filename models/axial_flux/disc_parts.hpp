#pragma once

#include "models/axial_flux/axial_body.hpp"
#include "models/machine_model.hpp"

namespace fluxfront {

/// Masses, sizes, resistance, and the metrics that need no field.
MachineProperties disc_properties(const AxialBody& body);

/// kg, of all that turns but the shaft.
double disc_rotor_mass(const AxialBody& body);

/// m2, of a stator's teeth and yoke along its mean circle.
double stator_core_area(const AxialBody& body);

}  // namespace fluxfront
