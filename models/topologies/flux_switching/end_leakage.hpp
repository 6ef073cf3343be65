#pragma once

#include <optional>

#include "models/topologies/flux_switching/switching_shape.hpp"

namespace fluxfront {

/// Flux passes from core to core round the ends of the magnets. Its paths lie in parallel with them, so a plane field
/// allows for it by a higher recoil permeability. That holds under load too, and raises the inductances.
///
/// The magnet for that is found at no load and 20 degC, from two networks that are cut alike, so that the errors of
/// their blocks cancel: one with ends and one without. A known factor on the flux linkage replaces the first. Throws
/// EvaluationFailure.
Magnet magnet_with_end_leakage(const SwitchingShape& shape, const MachineSection& section, double density,
                               std::optional<double> known_factor);

}  // namespace fluxfront
