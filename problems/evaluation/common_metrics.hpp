#pragma once

#include <vector>

#include "problems/evaluation/metric.hpp"

namespace fluxfront {

/// The metrics of every topology, in the order of display.
const std::vector<Metric>& declared_metrics();

}  // namespace fluxfront
