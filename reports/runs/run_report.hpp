#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "optimizers/store/run_reader.hpp"
#include "reports/records/record.hpp"

namespace fluxfront {

std::string progress_line(const SearchProgress& progress);

/// What `optimize` prints: the front in its objectives, or else what blocks it and the nearest miss. The front's own
/// warnings are added to those given.
Record run_report(const SearchProblem& problem, const SearchResult& result, const std::filesystem::path& folder,
                  std::vector<std::string> warnings = {});

/// What `status` prints. `writer` holds the run's lock, and `pending` evaluations have ended since its last checkpoint.
Record status_report(const RunReader& run, const SearchResult& result, const std::filesystem::path& folder,
                     const std::optional<std::string>& writer, int pending);

}  // namespace fluxfront
