#pragma once

#include "models/topology.hpp"

namespace fluxfront {

Topology axial_flux_topology();

}  // namespace fluxfront
