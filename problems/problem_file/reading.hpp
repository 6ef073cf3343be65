#pragma once

#include "problems/problem_file/definition.hpp"
#include "problems/problem_file/document/source.hpp"
#include "problems/search_settings.hpp"

namespace fluxfront {

/// A problem file, read key by key. No design has been built from it yet.
struct ReadProblem {
    ProblemDefinition definition;
    std::string name;
    SearchSettings settings;
    std::optional<std::string> recheck_fidelity;
    Documents documents;  ///< for a run to store
    std::vector<std::string> warnings;
};

/// Needs only the `machine` section. Throws InputError.
ReadProblem read_problem(const ProblemSource& source);

}  // namespace fluxfront
