#pragma once

#include "models/topologies/slotless/slotless_body.hpp"

namespace fluxfront {

/// Sets a body's bore, turns and wire: as they are given, or by the rules of `sizing` (Jumayev 2017, 5.3), which may
/// deepen its yoke too. Returns whether it can be wound.
bool size_winding(const Parameters& machine, SlotlessBody& body, Defects& defects);

}  // namespace fluxfront
