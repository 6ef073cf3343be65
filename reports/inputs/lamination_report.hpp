#pragma once

#include "models/topologies/drawing/lamination.hpp"
#include "reports/records/record.hpp"

namespace fluxfront {

/// What was found in a drawing, and what was guessed. What it does not hold is left out.
Record lamination_report(const Lamination& lamination);

}  // namespace fluxfront
