#pragma once

#include <functional>
#include <memory>

#include "core/field2d/skew.hpp"
#include "models/electromagnetics/field_solver.hpp"

namespace fluxfront {

/// A skewed stack, from a field of the straight one for each slice.
std::unique_ptr<FieldSolver> skewed_field(const SkewSlices& skew,
                                          const std::function<std::unique_ptr<FieldSolver>()>& straight);

}  // namespace fluxfront
