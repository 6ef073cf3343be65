#pragma once

#include "problems/problem_file/definition.hpp"
#include "problems/problem_file/sections/sections.hpp"

namespace fluxfront {

/// The texts from which a run makes its problem again. Defaults and grades are among them, so that the run keeps its
/// meaning if a later version changes one. `reader` has read the sections of `problem.root`.
Documents documents_to_store(const ProblemDefinition& problem, const SectionReader& reader);

}  // namespace fluxfront
