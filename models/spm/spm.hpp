#pragma once

#include "models/topology.hpp"

namespace fluxfront {

Topology spm_topology();

}  // namespace fluxfront
