#pragma once

#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "optimizers/workers/fidelity_level.hpp"
#include "problems/search_problem.hpp"

namespace fluxfront {

struct EvaluatedDesign {
    int id = 0;  ///< from 1, which is the start design
    int generation = 0;
    int island = 0;
    std::vector<double> values;  ///< the design vector, as SearchProblem::evaluate takes it
    Evaluation evaluation;
    int original = 0;  ///< for a re-check at the finer fidelity, the id of the design's first evaluation
    int revision = 1;  ///< of the models that evaluated it
    int earlier = 0;   ///< where it is evaluated again for a new revision, the id that it had before

    FidelityLevel level() const { return original == 0 ? FidelityLevel::search : FidelityLevel::recheck; }
};

struct SearchProgress {
    int generation = 0;  ///< 0 is the first population
    int evaluations = 0;
    int planned_evaluations = 0;  ///< 0 where only time or a stall ends the run
    int feasible = 0;             ///< how many of the evaluations
    int front_size = 0;
    /// Up to the reference point, with each objective divided by the size of its reference value. It never falls.
    double hypervolume = 0;
    double elapsed = 0;                   ///< s
    double time_left = 0;                 ///< s, estimated; NaN if unknown
    std::vector<double> reference_point;  ///< SI; empty until a design is feasible, and then fixed
    /// The share of the search's hypervolume that the last quarter of its evaluations has added, with objectives scaled
    /// to the front. NaN while there is no front, or too few evaluations to tell.
    double recent_gain = std::numeric_limits<double>::quiet_NaN();

    double feasible_share() const { return evaluations > 0 ? static_cast<double>(feasible) / evaluations : 0; }
};

enum class StopReason {
    completed,  ///< the generations or evaluations are used up
    time_limit,
    exhausted,   ///< no design is left that has not been evaluated
    all_failed,  ///< the first evaluations all failed; the first one's reason is in `nearest_miss`
    stalled,
    interrupted,  ///< by a signal
    converged,    ///< the recent gain has fallen to `optimizer.convergence`
};

/// As the enumerators are spelt.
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

/// What the finer fidelity showed of one constraint.
struct LimitGap {
    std::string name;
    std::string unit;
    double gap = 0;  ///< SI, by which the search tightened the limit
};

struct RecheckSummary {
    int evaluated = 0;
    int feasible = 0;
    std::vector<LimitGap> gaps;
};

/// A result lists so many designs of a front at most, evenly spread. The store and front.csv hold them all.
inline constexpr std::size_t most_listed_designs = 20'000;

struct SearchResult {
    std::optional<StopReason> stop;  ///< none while the run goes on, or if it was killed
    SearchProgress progress;
    std::vector<EvaluatedDesign> front;  ///< the non-dominated feasible designs, best in the first objective first
    std::vector<FailureTally> failures;  ///< the commonest first
    /// Only where the front is empty: the design that came closest, and the broken constraints, with those that the
    /// nearest miss breaks first.
    std::optional<EvaluatedDesign> nearest_miss;
    std::vector<BlockingConstraint> blocking;
    std::string fidelity;  ///< of the front
    RecheckSummary recheck;
    int revision = 1;             ///< of the models behind the front
    int earlier_evaluations = 0;  ///< of lower revisions; they count only in the tallies
};

}  // namespace fluxfront
