#pragma once

#include "models/topology.hpp"

namespace fluxfront {

Topology ipm_topology();

}  // namespace fluxfront
