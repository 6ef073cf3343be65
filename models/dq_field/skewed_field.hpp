#pragma once

#include <functional>
#include <memory>

#include "core/field2d/skew.hpp"
#include "models/dq_field/dq_field.hpp"

namespace fluxfront {

/// A skewed stack, from a field of the straight one for each slice.
std::unique_ptr<DqField> skewed_field(const SkewSlices& skew,
                                      const std::function<std::unique_ptr<DqField>()>& straight);

}  // namespace fluxfront
