#pragma once

#include "models/machine/machine.hpp"
#include "models/topologies/axial_flux/axial_body.hpp"

namespace fluxfront {

/// Masses, sizes, resistance, and the metrics that need no field.
MachineProperties disc_properties(const AxialBody& body);

/// kg, of all that turns but the shaft.
double disc_rotor_mass(const AxialBody& body);

/// m2, of a stator's teeth and yoke along its mean circle.
double stator_core_area(const AxialBody& body);

}  // namespace fluxfront
