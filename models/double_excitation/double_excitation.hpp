#pragma once

#include "models/topology.hpp"

namespace fluxfront {

Topology double_excitation_topology();

}  // namespace fluxfront
