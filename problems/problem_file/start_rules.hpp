#pragma once

#include "problems/problem_file/definition.hpp"
#include "problems/search_settings.hpp"

namespace fluxfront {

/// Replaces each word of `optimizer.start_from` that names a rule of the topology by the designs that it suggests.
void apply_start_rules(const ProblemDefinition& problem, SearchSettings& settings, std::vector<std::string>& warnings);

}  // namespace fluxfront
