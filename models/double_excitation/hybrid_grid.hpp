#pragma once

#include "models/double_excitation/hybrid_layout.hpp"

namespace fluxfront {

/// One pole pair of the machine, from the middle of its stack to beyond an end shield. Without `end_fields`, the stack
/// has no ends.
NetworkMachine hybrid_network(const HybridBody& body, const GridResolution& resolution, bool end_fields);

}  // namespace fluxfront
