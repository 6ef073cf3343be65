#pragma once

#include <filesystem>
#include <functional>
#include <optional>

#include "optimizers/search_result.hpp"
#include "problems/search_problem.hpp"

namespace fluxfront {

struct SearchOptions {
    int threads = 0;                   ///< 0: one for each core. The result does not depend on it.
    std::optional<double> time_limit;  ///< s; evaluations under way are finished, and no more are begun
    std::filesystem::path store;       ///< the run.sqlite to write, replacing any that is there; empty for none
    /// Called after the first population and after each generation, on the thread that called run_search.
    std::function<void(const SearchProgress&)> on_progress;
};

/// The values that `SearchSettings::algorithm` may take.
const std::vector<std::string>& search_algorithms();

/// Searches the problem's variables for its front. Throws InputError, before any work, for settings that cannot run.
/// Whatever an evaluation throws is recorded as that design's failure.
SearchResult run_search(const SearchProblem& problem, const SearchSettings& settings,
                        const SearchOptions& options = {});

}  // namespace fluxfront
