#pragma once

#include <optional>

#include "core/windings/ripple_rule.hpp"
#include "reports/records/record.hpp"

namespace fluxfront {

/// The rule's minima. With `cancelled`, also the pairs of them that best cancel that harmonic in alternate poles.
Record barrier_report(const RippleRule& rule, int barriers, const std::optional<RippleRule>& cancelled);

}  // namespace fluxfront
