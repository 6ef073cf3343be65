#pragma once

#include "optimizers/search/search_result.hpp"
#include "optimizers/store/run_reader.hpp"

namespace fluxfront {

/// What a stored run has found. With no front, it names the first design of the least shortfall, and every constraint
/// that was broken: first those that this design breaks, then the most often broken. If there are re-checks, only they
/// count for that.
SearchResult result_of(const RunReader& run);

}  // namespace fluxfront
