#pragma once

#include "models/topologies/double_excitation/excitation_layout.hpp"

namespace fluxfront {

/// One pole pair of the machine, from the middle of its stack to beyond an end shield. Without `end_fields`, the stack
/// has no ends.
NetworkMachine excitation_network(const ExcitationBody& body, const GridResolution& resolution, bool end_fields);

}  // namespace fluxfront
