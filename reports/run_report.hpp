#pragma once

#include <filesystem>
#include <string>

#include "optimizers/search_result.hpp"
#include "reports/record.hpp"

namespace fluxfront {

std::string progress_line(const SearchProgress& progress);

/// What `optimize` prints: the front in its objectives, or else what blocks it and the nearest miss.
Record run_report(const SearchProblem& problem, const SearchResult& result, const std::filesystem::path& folder);

}  // namespace fluxfront
