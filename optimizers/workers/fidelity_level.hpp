#pragma once

#include <cstdint>

#include "problems/search_problem.hpp"

namespace fluxfront {

/// How many times SearchProblem::finer() is followed from the problem that is searched. The journal stores the number.
enum class FidelityLevel : std::uint8_t { search = 0, recheck = 1 };

/// Throws std::out_of_range if the problem has no such level.
const SearchProblem& problem_at(const SearchProblem& problem, FidelityLevel level);

}  // namespace fluxfront
