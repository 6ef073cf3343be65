#pragma once

#include "models/topology.hpp"

namespace fluxfront {

Topology reluctance_topology();

}  // namespace fluxfront
