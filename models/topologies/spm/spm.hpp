#pragma once

#include "models/machine/topology.hpp"

namespace fluxfront {

Topology spm_topology();

}  // namespace fluxfront
