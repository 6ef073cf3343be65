#pragma once

#include <optional>

#include "models/electromagnetics/field_model.hpp"
#include "models/solvers/finite_elements.hpp"

namespace fluxfront {

/// The end leakage of a machine with its magnets, barriers or field coils on the rotor. `known_factor` is the no-load
/// flux linkage over that of the plane field, and replaces the computed one. Throws EvaluationFailure.
EndLeakage end_leakage_of(const MachineSection& section, const Circuit& circuit, std::optional<double> known_factor);

}  // namespace fluxfront
