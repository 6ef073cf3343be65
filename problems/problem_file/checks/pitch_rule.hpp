#pragma once

#include "problems/problem_file/definition.hpp"
#include "problems/problem_file/document/source.hpp"

namespace fluxfront {

// The default coil pitch is not that of model revision 1 for every winding.

/// Whether the pitch rule changes some design of the problem. If it does and is not given, that is a warning.
bool check_pitch_rule(const ProblemDefinition& problem, std::vector<std::string>& warnings);

/// A problem's documents with the default pitch rule of a stored run; none if they have it already.
std::optional<Documents> with_pitch_rule_of(Documents documents, const Documents& stored);

}  // namespace fluxfront
