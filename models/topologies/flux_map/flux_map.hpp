#pragma once

#include "models/machine/topology.hpp"

namespace fluxfront {

/// A machine that is known by a measured or computed map of its flux linkages.
Topology flux_map_topology();

}  // namespace fluxfront
