#pragma once

#include "models/electromagnetics/field_model.hpp"
#include "models/machine/machine.hpp"

namespace fluxfront {

/// Demagnetisation and short circuit, by any solver.
Faults analyze_faults(const FieldModel& model);

}  // namespace fluxfront
