#pragma once

#include <chrono>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <vector>

#include "optimizers/design_space.hpp"
#include "optimizers/fitness.hpp"
#include "optimizers/search_result.hpp"

namespace fluxfront {

/// Evaluates the batches of all islands on one pool of threads, each design once, and keeps the run's history.
/// The history changes only between generations, so that what an island sees of it does not depend on timing.
class Evaluator {
public:
    /// The time limit [s] counts from now.
    Evaluator(const SearchProblem& problem, int threads, std::optional<double> time_limit);
    ~Evaluator();

    /// Islands may call this at the same time. A design that the time limit cuts off reads as failed, and is not kept.
    std::vector<Fitness> evaluate(int island, std::span<const DesignVector> batch);

    /// Numbers the generation's designs, in the order of the islands, and gives them. No island may be running.
    std::span<const EvaluatedDesign> close_generation();

    const SearchProblem& problem() const { return problem_; }
    int generation() const { return generation_; }
    std::span<const EvaluatedDesign> history() const { return history_; }
    bool has_evaluated(const DesignVector& design) const { return known_.contains(design); }
    double elapsed() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - began_).count(); }
    bool out_of_time() const { return time_limit_ && elapsed() >= *time_limit_; }

private:
    struct Pool;

    const SearchProblem& problem_;
    std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
    std::optional<double> time_limit_;
    int generation_ = 0;
    std::vector<EvaluatedDesign> history_;
    std::set<DesignVector> known_;
    std::unique_ptr<Pool> pool_;
};

}  // namespace fluxfront
