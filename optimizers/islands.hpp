#pragma once

#include <memory>

#include "optimizers/evaluator.hpp"

namespace fluxfront {

/// A ring of pagmo islands that each run constrained NSGA-II. They move in step, and designs migrate between steps:
/// pagmo's own migration takes whatever has arrived, which would make the result depend on timing.
class Islands {
public:
    Islands(Evaluator& evaluator, const SearchSettings& settings);
    ~Islands();

    /// Runs one generation on every island, the first population being the first, and gives the new designs.
    std::span<const EvaluatedDesign> advance();

private:
    struct Ring;

    void migrate();

    Evaluator& evaluator_;
    SearchSettings settings_;
    std::unique_ptr<Ring> ring_;
};

}  // namespace fluxfront
