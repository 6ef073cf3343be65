#pragma once

#include <span>
#include <vector>

#include "core/numerics/elimination_plan.hpp"
#include "core/numerics/lanes.hpp"

namespace fluxfront {

/// Factorises eight positive definite sparse matrices of one pattern at once, one in each lane. A mesh of a few
/// thousand nodes has no dense blocks that fill a vector register, but across matrices every operation does.
class BatchedCholesky {
public:
    explicit BatchedCholesky(const Adjacency& adjacency,
                             std::size_t target_limit = EliminationPlan::usual_target_limit);

    int slot(int first, int second) const { return plan_.slot(first, second); }

    /// Zeroes the matrices, and gives their entries by slot.
    std::span<Lanes> reset();

    /// Replaces the matrices by their factors. A lane that is not positive definite turns to NaN.
    void factorize();

    /// Replaces right-hand sides by solutions.
    void solve(std::span<Lanes> vector);

private:
    EliminationPlan plan_;
    std::vector<Lanes> values_;  ///< the factor's diagonal is stored inverted
    std::vector<Lanes> work_;
};

}  // namespace fluxfront
