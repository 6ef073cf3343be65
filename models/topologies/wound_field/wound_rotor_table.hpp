#pragma once

#include <string>

#include "models/electromagnetics/field_model.hpp"
#include "models/topologies/wound_field/salient_pole.hpp"

namespace fluxfront {

/// The currents at which the field of a wound rotor is solved, for a value of `machine.fidelity`.
TableGrid wound_rotor_grid(const RadialDesign& design, const SalientPole& pole, const std::string& fidelity);

}  // namespace fluxfront
