#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>

#include "optimizers/workers/fidelity_level.hpp"
#include "problems/search_problem.hpp"

namespace fluxfront {

/// Designs that may be evaluated in any order, and at once.
struct Batch {
    std::span<const DesignVector> designs;
    FidelityLevel level = FidelityLevel::search;
    /// Gets each result as soon as it exists, by its index, one call at a time. If it throws, the batch is given up.
    std::function<void(std::size_t, Evaluation)> done;
    /// Asked before each design is begun, from any thread. Once it holds, it stays so.
    std::function<bool()> stopping;
};

/// Where designs are evaluated: the threads of this process, or the ranks of an MPI job.
class Workers {
public:
    virtual ~Workers() = default;

    /// How many designs run at once, everywhere.
    virtual int slots() const = 0;

    /// How many threads this process may keep busy.
    virtual int local_threads() const = 0;

    /// Returns when every design is done, or when the batch is `stopping` and those under way have ended. Rethrows
    /// what `done` throws. Called from the main thread.
    virtual void run(const Batch& batch) = 0;
};

/// On TBB threads; 0 means one for each processor that this process may use.
std::unique_ptr<Workers> thread_workers(const SearchProblem& problem, int threads);

/// Whatever is thrown, and a result that cannot be ranked, becomes the design's failure. There is no result for a
/// failure after a stop was requested, since the signal may have caused it.
std::optional<Evaluation> guarded_evaluation(const SearchProblem& problem, const DesignVector& design);

}  // namespace fluxfront
