#pragma once

#include "models/machine/topology.hpp"

namespace fluxfront {

Topology slotless_topology();

}  // namespace fluxfront
