#pragma once

#include "problems/problem_file/definition.hpp"

namespace fluxfront {

// Warnings of what a machine's data leave out, where that changes a result without removing it.

void warn_of_unknowns(const ProblemDefinition& problem, const Design& design, const Unknowns& unknowns,
                      std::vector<std::string>& warnings);

/// Where the drive's current reaches beyond the machine's map.
void warn_of_current_limit(const ProblemDefinition& problem, const Design& design, const MachineProperties& properties,
                           std::vector<std::string>& warnings);

}  // namespace fluxfront
