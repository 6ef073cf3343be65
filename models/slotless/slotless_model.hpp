#pragma once

#include "models/slotless/slotless_body.hpp"

namespace fluxfront {

std::unique_ptr<MachineModel> slotless_model(SlotlessBody body);

}  // namespace fluxfront
