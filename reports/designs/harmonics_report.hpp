#pragma once

#include "problems/analysis/current_harmonics.hpp"
#include "reports/records/record.hpp"

namespace fluxfront {

/// At frequencies [rad/s], each for a peak of one ampere.
std::vector<Record> impedance_rows(const CurrentHarmonics& harmonics, const std::vector<double>& frequencies);

Record sideband_report(const CurrentHarmonics& harmonics, const Drive& drive, double modulation_index);

}  // namespace fluxfront
