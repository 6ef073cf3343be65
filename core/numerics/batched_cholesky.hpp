#pragma once

#include <memory>
#include <span>
#include <vector>

#include <boost/align/aligned_allocator.hpp>

#include "core/numerics/elimination_plan.hpp"
#include "core/numerics/float_lanes.hpp"
#include "core/numerics/lanes.hpp"

namespace fluxfront {

/// Factorises eight positive definite sparse matrices of one pattern at once, one in each lane. A mesh of a few
/// thousand nodes has no dense blocks that fill a vector register, but across matrices every operation does.
/// `Entry` is Lanes or FloatLanes.
template <class Entry>
class BatchedCholesky {
public:
    explicit BatchedCholesky(const Adjacency& adjacency,
                             std::size_t target_limit = EliminationPlan::usual_target_limit);

    /// For matrices of the same pattern and slots, in another precision.
    template <class Other>
    explicit BatchedCholesky(const BatchedCholesky<Other>& other) : BatchedCholesky(other.plan()) {}

    const std::shared_ptr<const EliminationPlan>& plan() const { return plan_; }
    int slot(int first, int second) const { return plan_->slot(first, second); }

    /// Zeroes the matrices, and gives their entries by slot.
    std::span<Entry> reset();

    /// Frees their memory until the next reset.
    void release() { values_ = Values(); }

    /// Replaces the matrices by their factors. A lane that is not positive definite turns to NaN.
    void factorize();

    /// Replaces right-hand sides by solutions.
    void solve(std::span<Lanes> vector);

private:
    using Values = std::vector<Entry, boost::alignment::aligned_allocator<Entry, alignof(Lanes)>>;

    explicit BatchedCholesky(std::shared_ptr<const EliminationPlan> plan)
        : plan_(std::move(plan)), work_(plan_->place.size()) {}

    std::shared_ptr<const EliminationPlan> plan_;
    Values values_;  ///< the factor's diagonal is stored inverted
    std::vector<Entry> work_;
};

}  // namespace fluxfront
