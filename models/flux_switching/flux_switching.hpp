#pragma once

#include "models/topology.hpp"

namespace fluxfront {

Topology flux_switching_topology();

}  // namespace fluxfront
