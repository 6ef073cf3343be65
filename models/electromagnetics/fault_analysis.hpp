#pragma once

#include "models/electromagnetics/field_model.hpp"
#include "models/machine/machine.hpp"

namespace fluxfront {

/// Demagnetisation and short circuit, by any solver.
/// Magnets are at most risk in the middle of the stack, so only short circuits use `with_ends`, which may be empty.
Faults analyze_faults(const FieldModel& plane, ModelSource with_ends = {});

}  // namespace fluxfront
