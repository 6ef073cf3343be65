#pragma once

#include "models/machine/machine.hpp"
#include "models/topologies/radial/radial_body.hpp"

namespace fluxfront {

MachineProperties radial_properties(const RadialBody& body, Connection connection);

/// kg, of core, magnets and sleeve.
double rotor_mass(const RadialBody& body);

}  // namespace fluxfront
