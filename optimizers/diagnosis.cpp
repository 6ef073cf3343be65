#include "optimizers/diagnosis.hpp"

#include <algorithm>
#include <map>

#include "optimizers/fitness.hpp"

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

}  // namespace

std::vector<FailureTally> tally_failures(std::span<const EvaluatedDesign> history) {
    std::vector<FailureTally> tallies;
    for (const EvaluatedDesign& design : history) {
        const Evaluation& evaluation = design.evaluation;
        if (evaluation.outcome == Outcome::complete) {
            continue;
        }
        const auto found = std::ranges::find_if(tallies, [&](const FailureTally& tally) {
            return tally.outcome == evaluation.outcome && tally.reason == evaluation.reason;
        });
        if (found == tallies.end()) {
            tallies.push_back({evaluation.outcome, evaluation.reason, 1, design.id});
        } else {
            ++found->count;
        }
    }
    std::ranges::stable_sort(tallies, std::greater(), &FailureTally::count);
    return tallies;
}

const EvaluatedDesign& nearest_miss_of(std::span<const EvaluatedDesign> history) {
    return *std::ranges::min_element(history, {},
                                     [](const EvaluatedDesign& design) { return shortfall_of(design.evaluation); });
}

std::vector<BlockingConstraint> blocking_constraints(std::span<const EvaluatedDesign> history) {
    std::map<std::string, BlockingConstraint> by_name;
    for (const EvaluatedDesign& design : history) {
        const bool one_fault = design.evaluation.outcome == Outcome::complete &&
                               std::ranges::count_if(design.evaluation.constraints, is_broken) == 1;
        for (const auto& [name, constraint] : tightest_by_name(design.evaluation)) {
            BlockingConstraint& tally = by_name.try_emplace(name, BlockingConstraint{name}).first->second;
            ++tally.checked;
            if (is_broken(constraint)) {
                if (tally.broken++ == 0 || scaled_margin(constraint) > scaled_margin(tally.closest)) {
                    tally.closest = constraint;
                }
                tally.broken_alone += one_fault ? 1 : 0;
            }
        }
    }
    std::vector<BlockingConstraint> blocking;
    for (const auto& [name, tally] : by_name) {
        if (tally.broken > 0) {
            blocking.push_back(tally);
        }
    }
    const auto at_nearest_miss = tightest_by_name(nearest_miss_of(history).evaluation);
    std::ranges::stable_sort(blocking, std::greater(), [&](const BlockingConstraint& tally) {
        const auto found = at_nearest_miss.find(tally.name);
        return std::pair(found != at_nearest_miss.end() && is_broken(found->second), tally.broken);
    });
    return blocking;
}

}  // namespace fluxfront
