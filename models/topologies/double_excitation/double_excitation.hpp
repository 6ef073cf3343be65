#pragma once

#include "models/machine/topology.hpp"

namespace fluxfront {

Topology double_excitation_topology();

}  // namespace fluxfront
