#pragma once

#include "models/machine/topology.hpp"

namespace fluxfront {

Topology flux_switching_topology();

}  // namespace fluxfront
