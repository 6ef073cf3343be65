#pragma once

#include <string>
#include <vector>

#include "optimizers/search/search_result.hpp"

namespace fluxfront {

/// Whether there is a front that was found at `fast` and has not been re-checked.
bool is_unchecked(const SearchResult& result);

/// Why a front may not hold, in sentences that end with the command that mends it. `revision` is that with which this
/// program evaluates the problem, and `run` stands for the folder.
std::vector<std::string> front_warnings(const SearchResult& result, int revision, const std::string& run);

}  // namespace fluxfront
