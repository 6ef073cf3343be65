#pragma once

#include "models/machine/topology.hpp"

namespace fluxfront {

Topology axial_flux_topology();

}  // namespace fluxfront
