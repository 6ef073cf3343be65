#pragma once

#include "models/machine/topology.hpp"

namespace fluxfront {

Topology ipm_topology();

}  // namespace fluxfront
