#pragma once

#include <filesystem>
#include <functional>
#include <optional>

#include "optimizers/search/search_result.hpp"
#include "problems/search_problem.hpp"
#include "problems/search_settings.hpp"

namespace fluxfront {

class Workers;

struct SearchOptions {
    int threads = 0;                   ///< 0: one for each core. The result does not depend on it.
    std::optional<double> time_limit;  ///< s, of this invocation; evaluations under way are finished
    /// The run.sqlite to write, or to resume if it is there; empty for none. No other process may write it: see
    /// RunLock.
    std::filesystem::path store;
    /// Called after the first population, each generation and each re-check, on the thread that called run_search.
    std::function<void(const SearchProgress&)> on_progress;
    std::function<void(const std::string&)> on_note;  ///< says when the run is resumed, re-checked or tightened
    Workers* workers = nullptr;                       ///< in place of `threads`
    double checkpoint_interval = 1;                   ///< s, at least; the journal covers the time between
};

/// The values that `SearchSettings::algorithms` may hold.
const std::vector<std::string>& search_algorithms();

/// Searches the problem's variables for its front, until a limit of the settings or stop_requested(). Throws
/// InputError, before any work, for settings that cannot run and for a store that cannot be resumed. Whatever an
/// evaluation throws is recorded as that design's failure.
SearchResult run_search(const SearchProblem& problem, const SearchSettings& settings,
                        const SearchOptions& options = {});

}  // namespace fluxfront
