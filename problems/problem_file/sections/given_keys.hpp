#pragma once

#include "problems/problem_file/definition.hpp"
#include "problems/problem_file/document/source.hpp"

namespace fluxfront {

/// The values under an entry, each with its dotted path as its key.
void collect_by_dotted_key(const Entry& entry, const std::string& key, std::vector<Entry>& leaves);

/// Of the section `machine`, which must be there. The result refers to both arguments.
GivenKeys given_keys_of(const ProblemDefinition& problem, const Documents& stored);

}  // namespace fluxfront
