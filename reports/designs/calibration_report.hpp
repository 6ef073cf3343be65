#pragma once

#include "problems/analysis/calibration.hpp"
#include "reports/records/record.hpp"

namespace fluxfront {

Record calibration_report(const Calibration& calibration);

/// The fitted values, as a file for a problem to include.
std::string calibration_yaml(const Calibration& calibration);

}  // namespace fluxfront
