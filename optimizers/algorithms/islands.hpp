#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "optimizers/algorithms/offspring.hpp"

namespace fluxfront {

/// pagmo islands that move in step. pagmo's own migration takes whatever has arrived, which would make the result
/// depend on timing; here designs migrate between generations, and all islands' designs are evaluated as one batch.
class Islands {
public:
    using Designs = std::vector<std::vector<DesignVector>>;  ///< by island
    /// Gives the fitness of each design, or none for one that was not evaluated.
    using Evaluate = std::function<std::vector<std::vector<std::optional<Fitness>>>(const Designs&)>;

    /// At most `threads` islands breed at once.
    Islands(const SearchProblem& problem, const SearchSettings& settings, int threads);
    ~Islands();

    /// The populations after a generation. They follow from the arguments and the seed alone. `evaluate` is called
    /// once, on this thread. Throws Stopped, before or after that call, where a stop cuts breeding or selection short.
    std::vector<Members> evolve(const std::vector<Members>& populations, int generation, const Nursery& nursery,
                                const Evaluate& evaluate);

private:
    struct Archipelago;

    std::unique_ptr<Archipelago> archipelago_;
};

}  // namespace fluxfront
