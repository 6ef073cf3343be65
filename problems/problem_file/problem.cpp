#include "problems/problem_file/problem.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "models/topologies/external/own_model.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "problems/duty/train.hpp"
#include "problems/evaluation/constraints.hpp"
#include "problems/problem_file/document/difference.hpp"
#include "problems/problem_file/document/revision.hpp"
#include "problems/problem_file/sections/program_entry.hpp"

namespace fluxfront {

void Problem::require_duty() const {
    for (const char* key : {"drive", "duty"}) {
        if (!has_section(key) && !gives_metrics_only(topology())) {
            throw InputError(root_.where, key, "is missing",
                             "Add this section. Only `fluxfront analyze` works on a machine alone.");
        }
    }
}

void Problem::require_search(const std::vector<std::string>& algorithms) const {
    require_duty();
    if (objectives().empty()) {
        throw InputError(where("objectives"), "objectives", "there are none",
                         "Add some, as in objectives: [minimize cycle_loss, minimize material_cost].");
    }
    if (variables_.empty() && settings_.evaluations != 1) {
        throw InputError(where("machine"), "machine", "nothing varies, so there is nothing to search",
                         "Give a key a range, as in stack_length: {min: 60 mm, max: 160 mm}.");
    }
    for (const std::string& algorithm : settings_.algorithms) {
        located(where("optimizer.algorithm"), "optimizer.algorithm",
                [&] { return parse_value({.kind = ParameterKind::choice, .choices = algorithms}, algorithm); });
    }
    if (finer_ != nullptr) {
        require_finer_recheck();
    }
}

void Problem::require_finer_recheck() const {
    const Definition& key = *graph_.find("machine.fidelity");
    if (std::holds_alternative<VariableSlot>(key.given)) {
        throw InputError(key.where, "machine.fidelity", "varies, and the front is to be re-checked", "Give one value.");
    }
    if (has_idle_recheck()) {
        throw InputError(
            where("optimizer.recheck.fidelity"), "optimizer.recheck.fidelity",
            fmt::format("{} is no finer than machine.fidelity, which is {}", finer_->fidelity(), fidelity()),
            "From coarse to fine they are " + joined(key.spec.choices) +
                ". --set optimizer.recheck=null turns the re-check off.");
    }
}

bool Problem::has_idle_recheck() const {
    if (finer_ == nullptr) {
        return false;
    }
    const std::vector<std::string>& levels = graph_.find("machine.fidelity")->spec.choices;
    return std::ranges::find(levels, finer_->fidelity()) <= std::ranges::find(levels, fidelity());
}

std::string Problem::fidelity() const {
    const Parameters machine = resolve(start()).design.machine;
    return machine.has("fidelity") ? machine.text("fidelity") : "";
}

int Problem::revision() const {
    return revision_for(root_);
}

std::optional<std::string> Problem::difference_from(const Documents& stored) const {
    return first_difference(stored, documents_, pitch_rule_matters_ ? "" : pitch_rule_path);
}

std::vector<double> Problem::start() const {
    std::vector<double> values;
    std::ranges::transform(variables_, std::back_inserter(values), &Variable::start);
    return values;
}

std::vector<double> Problem::adopt(std::span<const Variable> theirs, std::span<const double> values) const {
    return adopted_design(variables_, theirs, values);
}

Candidate Problem::resolve(std::span<const double> design, const Offsets& offsets) const {
    if (design.size() != variables_.size()) {
        throw std::invalid_argument("the design vector does not have one value for each variable");
    }
    ResolvedValues values = graph_.resolve(design, deviations_at(offsets));
    Candidate made{shared_, goals_.limits, std::move(values.defects)};
    made.design.machine = std::move(values.sections["machine"]);
    for (const auto& [name, value] : values.sections[own_parameters_section].values()) {
        made.design.machine.set(std::string(own_parameter_prefix) + name, value);
    }
    made.design.drive = std::move(values.sections["drive"]);
    made.design.cooling = std::move(values.sections["cooling"]);
    made.design.duty = std::move(values.sections["duty"]);
    if (shared_.route != nullptr && missing_train_key(made.design.duty) == nullptr && made.defects.empty()) {
        if (std::optional<Cycle> run = run_route(Train(made.design.duty), *shared_.route).cycle) {
            made.design.cycle = std::make_shared<const Cycle>(std::move(*run));
        }
    }
    for (const std::string& section : point_sections_) {
        made.design.points.push_back(std::move(values.sections[section]));
    }
    for (std::size_t i = 0; i < made.limits.size() && made.defects.empty(); ++i) {
        made.limits[i].value = values.sections["constraints"].real(goals_.limit_values[i].spec.name);
    }
    return made;
}

std::string Problem::duty_path(const std::optional<std::size_t>& point, const std::string& key) const {
    return dotted(point ? point_sections_.at(*point) : "duty", key);
}

Candidate Problem::candidate(std::span<const double> design, const Offsets& offsets) const {
    Candidate made = resolve(design, offsets);
    if (made.defects.empty() && has_section("duty")) {
        if (const std::optional<DutyDefect> defect = find_duty_defect(made.design)) {
            made.defects.push_back(
                {duty_path(defect->point, defect->key), {.problem = "does not fit the rest of the duty"}});
        }
    }
    return made;
}

Evaluation Problem::evaluate(std::span<const double> design) const {
    return evaluate(design, EvaluationScope::search);
}

Evaluation Problem::evaluate(std::span<const double> design, EvaluationScope scope) const {
    return solve(design, scope).evaluation;
}

SolvedDesign Problem::solve(std::span<const double> design, EvaluationScope scope) const {
    require_duty();
    const Candidate made = candidate(design);
    const EvaluationRequest request{made.limits, objectives(), scope};
    if (worst_metrics_.empty()) {
        return solve_candidate(made, request);
    }
    SolvedDesign nominal;
    const auto evaluate_there = [&](const Offsets& offsets, const EvaluationRequest& asked) {
        if (!offsets.empty()) {
            return solve_candidate(candidate(design, offsets), asked).evaluation;
        }
        nominal = solve_candidate(made, asked);
        return nominal.evaluation;
    };
    nominal.evaluation = evaluate_with_worst_case(request, worst_metrics_, tolerances_.size(), evaluate_there);
    if (nominal.evaluation.outcome != Outcome::complete) {
        nominal.performance.reset();
    }
    return nominal;
}

SolvedDesign Problem::solve_candidate(const Candidate& made, const EvaluationRequest& request) {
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

std::unique_ptr<Machine> Problem::build(const Candidate& candidate) const {
    if (!candidate.defects.empty()) {
        const auto& [path, defect] = candidate.defects.front();
        throw InputError(where(path), path, defect.problem + " in this design",
                         "Change the variables that it follows.");
    }
    if (gives_metrics_only(topology())) {
        throw InputError(where("machine.type"), "machine.type", "this model returns only metrics",
                         "It has no drawing, efficiency map or operating points. Use evaluate alone.");
    }
    BuildResult built = build_machine(candidate.design);
    if (built.model == nullptr) {
        throw error_for(built.defects.at(0));
    }
    return std::move(built.model);
}

InputError Problem::error_for(const BuildDefect& defect) const {
    const auto given = std::ranges::find_if(defect.parameters, [&](const std::string& key) {
        const Definition* definition = graph_.find("machine." + key);
        return definition != nullptr && definition->is_given();
    });
    const std::string path = dotted("machine", given != defect.parameters.end() ? *given
                                               : defect.parameters.empty()      ? ""
                                                                                : defect.parameters.front());
    return {where(path), path, defect.problem, defect.remedy};
}

SourceLocation Problem::where(const std::string& path) const {
    if (const Definition* definition = graph_.find(path)) {
        return definition->where;
    }
    const Entry* entry = &root_;
    for (const std::string& step : split(path, '.')) {
        if (entry->find(step) == nullptr) {
            const Definition* point = graph_.find(path + ".speed");  // points lie in a list, and each has this key
            return point != nullptr ? point->where : entry->where;
        }
        entry = entry->find(step);
    }
    return entry->where;
}

}  // namespace fluxfront
