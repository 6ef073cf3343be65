#pragma once

#include "models/machine/machine.hpp"
#include "models/topologies/slotless/slotless_body.hpp"

namespace fluxfront {

Machine slotless_machine(const SlotlessBody& body);

}  // namespace fluxfront
