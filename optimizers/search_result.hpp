#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "problems/search_problem.hpp"

namespace fluxfront {

struct EvaluatedDesign {
    int id = 0;  ///< counts the run's evaluations from 1, which is the start design
    int generation = 0;
    int island = 0;
    std::vector<double> values;  ///< the design vector, as SearchProblem::evaluate takes it
    Evaluation evaluation;
};

struct SearchProgress {
    int generation = 0;  ///< 0 is the first population
    int evaluations = 0;
    int planned_evaluations = 0;
    int feasible = 0;  ///< how many of the evaluations
    int front_size = 0;
    /// Up to the reference point, with each objective divided by the size of its reference value. It never falls.
    double hypervolume = 0;
    double elapsed = 0;                   ///< s
    double time_left = 0;                 ///< s, estimated
    std::vector<double> reference_point;  ///< SI; empty until a design is feasible, and then fixed

    double feasible_share() const { return evaluations > 0 ? static_cast<double>(feasible) / evaluations : 0; }
};

enum class StopReason {
    completed,  ///< every generation ran
    time_limit,
    exhausted,   ///< no design is left that has not been evaluated
    all_failed,  ///< the first evaluations all failed; the first one's reason is in `nearest_miss`
};

/// "completed", "time_limit", "exhausted" or "all_failed".
std::string_view stop_reason_name(StopReason reason);

/// How many evaluations ended early for one reason.
struct FailureTally {
    Outcome outcome = Outcome::failed;
    std::string reason;
    int count = 0;
    int first_id = 0;
};

/// How one constraint fared over the run.
struct BlockingConstraint {
    std::string name;
    int checked = 0;  ///< designs that came far enough to be held to it
    int broken = 0;
    int broken_alone = 0;      ///< complete designs that broke nothing else
    ConstraintResult closest;  ///< of those that broke it
};

struct SearchResult {
    StopReason stop = StopReason::completed;
    SearchProgress progress;             ///< at the end
    std::vector<EvaluatedDesign> front;  ///< every non-dominated feasible design, best in the first objective first
    std::vector<FailureTally> failures;  ///< the commonest first
    /// Only where the front is empty: the design that came closest, and the broken constraints, with those that the
    /// nearest miss breaks first.
    std::optional<EvaluatedDesign> nearest_miss;
    std::vector<BlockingConstraint> blocking;
};

}  // namespace fluxfront
