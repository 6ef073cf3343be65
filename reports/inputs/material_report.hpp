#pragma once

#include <vector>

#include "core/parameters/parameters.hpp"
#include "reports/records/record.hpp"

namespace fluxfront {

/// The figures of a steel, magnet, conductor or sleeve, with samples of its curves.
Record material_report(const Parameters::Value& material);

Record material_list(const std::vector<Parameters::Value>& materials);

}  // namespace fluxfront
