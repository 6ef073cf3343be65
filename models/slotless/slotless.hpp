#pragma once

#include "models/topology.hpp"

namespace fluxfront {

Topology slotless_topology();

}  // namespace fluxfront
