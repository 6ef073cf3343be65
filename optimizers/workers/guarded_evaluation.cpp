#include <cmath>

#include "core/stop_signal.hpp"
#include "optimizers/workers/workers.hpp"

namespace fluxfront {
namespace {

/// Why an evaluation cannot be ranked; empty if it can.
std::string unusable_because(const Evaluation& evaluation, std::span<const Objective> objectives) {
    for (const ConstraintResult& constraint : evaluation.constraints) {
        if (std::isnan(constraint.margin) ||
            (constraint.margin < 0 && std::isnan(constraint.margin / constraint.scale))) {
            return "the constraint " + constraint.name + " is not a number";
        }
    }
    for (const Objective& objective : objectives) {
        const auto found = evaluation.metrics.find(objective.metric);
        if (evaluation.outcome == Outcome::complete &&
            (found == evaluation.metrics.end() || !std::isfinite(found->second))) {
            return "the objective " + objective.metric + " is not a finite number";
        }
    }
    return {};
}

Evaluation rankable_evaluation(const SearchProblem& problem, const DesignVector& design) {
    try {
        Evaluation evaluation = problem.evaluate(design);
        const std::string failure = unusable_because(evaluation, problem.objectives());
        return failure.empty() ? evaluation : Evaluation{Outcome::failed, failure};
    } catch (const std::exception& error) {
        return {Outcome::failed, error.what()};
    }
}

}  // namespace

std::optional<Evaluation> guarded_evaluation(const SearchProblem& problem, const DesignVector& design) {
    Evaluation evaluation = rankable_evaluation(problem, design);
    if (evaluation.outcome == Outcome::failed && stop_requested()) {
        return std::nullopt;
    }
    return evaluation;
}

}  // namespace fluxfront
