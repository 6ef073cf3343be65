#pragma once

#include "models/topologies/radial/radial_body.hpp"

namespace fluxfront {

/// The body's section, with a ring of the gap added to the rotor where that must be meshed.
MachineSection section_for_field(const RadialBody& body);

}  // namespace fluxfront
