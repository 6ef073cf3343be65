#pragma once

#include <vector>

#include "problems/search_problem.hpp"
#include "problems/search_settings.hpp"

namespace fluxfront {

/// The designs that the first population holds for certain: the start design, those that the settings list, and as
/// much of the earlier runs' fronts as fits. A run without a front gives its nearest miss. Variables go by name, and
/// values move into this problem's ranges. Throws InputError for a run that cannot be read, or shares no variable.
std::vector<DesignVector> seed_designs(const SearchProblem& problem, const SearchSettings& settings);

}  // namespace fluxfront
