#include "problems/problem_file/solving.hpp"

#include "models/topologies/external/own_model.hpp"
#include "problems/evaluation/constraints.hpp"

namespace fluxfront {
namespace {

SolvedDesign solve_candidate(const Candidate& made, const EvaluationRequest& request) {
    if (made.defects.empty()) {
        return solve_design(made.design, request);
    }
    // The extra 1 ranks a design without valid values behind most that merely fail to fit together.
    Evaluation result{.outcome = Outcome::unbuildable};
    for (const auto& [path, defect] : made.defects) {
        result.constraints.push_back(
            defect_constraint({.problem = path + " " + defect.problem, .severity = 1 + defect.severity}));
    }
    result.reason = result.constraints.front().name;
    return {std::move(result)};
}

}  // namespace

SolvedDesign solve_problem(const ProblemDefinition& problem, std::span<const double> design, EvaluationScope scope) {
    const Candidate made = problem.candidate(design);
    const EvaluationRequest request{made.limits, problem.goals.objectives, scope, problem.goals.named_metrics};
    if (problem.goals.worst_metrics.empty()) {
        return solve_candidate(made, request);
    }
    SolvedDesign nominal;
    const auto evaluate_there = [&](const Offsets& offsets, const EvaluationRequest& asked) {
        if (!offsets.empty()) {
            return solve_candidate(problem.candidate(design, offsets), asked).evaluation;
        }
        nominal = solve_candidate(made, asked);
        return nominal.evaluation;
    };
    nominal.evaluation =
        evaluate_with_worst_case(request, problem.goals.worst_metrics, problem.tolerances.size(), evaluate_there);
    if (nominal.evaluation.outcome != Outcome::complete) {
        nominal.performance.reset();
    }
    return nominal;
}

Evaluation evaluate_with_offsets(const ProblemDefinition& problem, std::span<const double> design,
                                 const Offsets& offsets) {
    const EvaluationRequest request{problem.resolve(design).limits, problem.goals.objectives, EvaluationScope::named};
    return solve_candidate(problem.candidate(design, offsets), nominal_request(request, problem.goals.worst_metrics))
        .evaluation;
}

std::unique_ptr<Machine> build_candidate(const ProblemDefinition& problem, const Candidate& candidate) {
    if (!candidate.defects.empty()) {
        const auto& [path, defect] = candidate.defects.front();
        throw InputError(problem.where(path), path, defect.problem + " in this design",
                         "Change the variables that it follows.");
    }
    if (gives_metrics_only(problem.topology())) {
        throw InputError(problem.where("machine.type"), "machine.type", "this model returns only metrics",
                         "It has no drawing, efficiency map or operating points. Use evaluate alone.");
    }
    BuildResult built = build_machine(candidate.design);
    if (built.model == nullptr) {
        throw problem.error_for(built.defects.at(0), built.sketch);
    }
    return std::move(built.model);
}

}  // namespace fluxfront
