#pragma once

#include "optimizers/decision/robustness.hpp"
#include "problems/analysis/sensitivity.hpp"
#include "reports/records/record.hpp"

namespace fluxfront {

/// What `sensitivity` prints. The nominal design must be complete.
Record sensitivity_report(const Problem& problem, const Sensitivity& study);

/// A row for each objective, each limited metric and torque ripple, at each radius.
std::vector<Record> robustness_rows(const Problem& problem, const Evaluation& design,
                                    std::span<const Neighbourhood> neighbourhoods);

}  // namespace fluxfront
