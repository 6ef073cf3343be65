#include "optimizers/search/diagnosis.hpp"

#include <algorithm>
#include <map>

#include "optimizers/algorithms/fitness.hpp"

namespace fluxfront {
namespace {

double scaled_margin(const ConstraintResult& constraint) {
    return constraint.margin / constraint.scale;
}

bool is_broken(const ConstraintResult& constraint) {
    return constraint.margin < 0;
}

/// Of several limits on one metric, the tightest stands for all.
std::map<std::string, ConstraintResult> tightest_by_name(const Evaluation& evaluation) {
    std::map<std::string, ConstraintResult> tightest;
    for (const ConstraintResult& constraint : evaluation.constraints) {
        ConstraintResult& kept = tightest.try_emplace(constraint.name, constraint).first->second;
        if (constraint.margin < kept.margin) {
            kept = constraint;
        }
    }
    return tightest;
}

void tally_constraints(const Evaluation& evaluation, std::map<std::string, BlockingConstraint>& by_name) {
    const bool one_breach =
        evaluation.outcome == Outcome::complete && std::ranges::count_if(evaluation.constraints, is_broken) == 1;
    for (const auto& [name, constraint] : tightest_by_name(evaluation)) {
        BlockingConstraint& tally = by_name.try_emplace(name, BlockingConstraint{name}).first->second;
        ++tally.checked;
        if (is_broken(constraint)) {
            if (tally.broken++ == 0 || scaled_margin(constraint) > scaled_margin(tally.closest)) {
                tally.closest = constraint;
            }
            tally.broken_alone += one_breach ? 1 : 0;
        }
    }
}

void diagnose(const RunReader& run, SearchResult& result) {
    std::map<std::string, BlockingConstraint> by_name;
    std::optional<EvaluatedDesign>& miss = result.nearest_miss;
    run.for_each_design([&](const EvaluatedDesign& design) {
        if (design.revision == result.revision && (result.recheck.evaluated == 0 || design.original != 0)) {
            tally_constraints(design.evaluation, by_name);
            if (!miss || shortfall_of(design.evaluation) < shortfall_of(miss->evaluation)) {
                miss = design;
            }
        }
    });
    for (const auto& [name, tally] : by_name) {
        if (tally.broken > 0) {
            result.blocking.push_back(tally);
        }
    }
    const auto at_nearest_miss = tightest_by_name(miss ? miss->evaluation : Evaluation{});
    std::ranges::stable_sort(result.blocking, std::greater(), [&](const BlockingConstraint& tally) {
        const auto found = at_nearest_miss.find(tally.name);
        return std::pair(found != at_nearest_miss.end() && is_broken(found->second), tally.broken);
    });
}

}  // namespace

SearchResult result_of(const RunReader& run) {
    SearchResult result;
    run.at_one_moment([&] {
        result = {.stop = run.stop_reason(),
                  .progress = run.progress(),
                  .front = run.front(),
                  .failures = run.failures(),
                  .fidelity = run.front_fidelity(),
                  .recheck = run.recheck_summary(),
                  .revision = run.revision(),
                  .earlier_evaluations = run.earlier_evaluations()};
        if (result.front.empty()) {
            diagnose(run, result);
        }
    });
    return result;
}

}  // namespace fluxfront
