#pragma once

#include "models/machine/topology.hpp"

namespace fluxfront {

Topology reluctance_topology();

}  // namespace fluxfront
