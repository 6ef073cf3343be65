#include "problems/problem_file/definition.hpp"

#include <algorithm>

#include "core/input/text.hpp"
#include "models/topologies/external/own_model.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "problems/duty/train.hpp"
#include "problems/problem_file/sections/program_entry.hpp"

namespace fluxfront {
namespace {

Deviations deviations_at(const std::vector<Tolerance>& tolerances, const Offsets& offsets) {
    Deviations deviations;
    for (std::size_t i = 0; i < offsets.size(); ++i) {
        const Tolerance& tolerance = tolerances.at(i);
        (tolerance.relative ? deviations[tolerance.path].share : deviations[tolerance.path].amount) =
            offsets[i] * tolerance.size;
    }
    return deviations;
}

/// A key that does not apply to this design is left out.
KeyValues keys_read_by(const std::vector<Formula>& formulas, const ValueGraph& keys, ResolvedValues& values) {
    KeyValues read;
    for (const Formula& formula : formulas) {
        for (const Formula::Input& input : formula.inputs) {
            const Definition* key = input.is_key ? keys.find(input.name) : nullptr;
            if (key != nullptr && values.sections[key->section].has(key->spec.name)) {
                read[input.name] = number_of(values.sections[key->section].values().at(key->spec.name)).value_or(NAN);
            }
        }
    }
    return read;
}

}  // namespace

DesignVector ProblemDefinition::start() const {
    DesignVector values;
    std::ranges::transform(variables, std::back_inserter(values), &Variable::start);
    return values;
}

Candidate ProblemDefinition::resolve(std::span<const double> design, const Offsets& offsets) const {
    if (design.size() != variables.size()) {
        throw std::invalid_argument("the design vector does not have one value for each variable");
    }
    ResolvedValues values = keys.resolve(design, deviations_at(tolerances, offsets));
    Candidate made{shared, goals.limits, std::move(values.defects)};
    made.design.formula_keys = keys_read_by(goals.added_metrics->formulas, keys, values);
    made.design.machine = std::move(values.sections["machine"]);
    for (const auto& [name, value] : values.sections[own_parameters_section].values()) {
        made.design.machine.set(std::string(own_parameter_prefix) + name, value);
    }
    made.design.drive = std::move(values.sections["drive"]);
    made.design.cooling = std::move(values.sections["cooling"]);
    made.design.duty = std::move(values.sections["duty"]);
    if (shared.route != nullptr && missing_train_key(made.design.duty) == nullptr && made.defects.empty()) {
        if (std::optional<Cycle> run = run_route(Train(made.design.duty), *shared.route).cycle) {
            made.design.cycle = std::make_shared<const Cycle>(std::move(*run));
        }
    }
    for (const std::string& section : point_sections) {
        made.design.points.push_back(std::move(values.sections[section]));
    }
    for (std::size_t i = 0; i < made.limits.size() && made.defects.empty(); ++i) {
        const std::string& key = goals.limit_keys[i];
        made.limits[i].value = key.empty() ? 0 : values.sections["constraints"].real(key);
    }
    return made;
}

std::string ProblemDefinition::duty_path(const std::optional<std::size_t>& point, const std::string& key) const {
    return dotted(point ? point_sections.at(*point) : "duty", key);
}

Candidate ProblemDefinition::candidate(std::span<const double> design, const Offsets& offsets) const {
    Candidate made = resolve(design, offsets);
    if (made.defects.empty() && has_section("duty")) {
        if (const std::optional<DutyDefect> defect = find_duty_defect(made.design)) {
            made.defects.push_back(
                {duty_path(defect->point, defect->key), {.problem = "does not fit the rest of the duty"}});
        }
    }
    return made;
}

UnbuildableDesign ProblemDefinition::error_for(const BuildDefect& defect, std::vector<Shape> sketch) const {
    const auto given = std::ranges::find_if(defect.parameters, [&](const std::string& key) {
        const Definition* definition = keys.find("machine." + key);
        return definition != nullptr && definition->is_given();
    });
    const std::string path = dotted("machine", given != defect.parameters.end() ? *given
                                               : defect.parameters.empty()      ? ""
                                                                                : defect.parameters.front());
    return {{where(path), path, defect.problem, defect.remedy}, std::move(sketch)};
}

SourceLocation ProblemDefinition::where(const std::string& path) const {
    if (const Definition* definition = keys.find(path)) {
        return definition->where;
    }
    const Entry* entry = &root;
    for (const std::string& step : split(path, '.')) {
        if (entry->find(step) == nullptr) {
            const Definition* point = keys.find(path + ".speed");  // points lie in a list, and each has this key
            return point != nullptr ? point->where : entry->where;
        }
        entry = entry->find(step);
    }
    return entry->where;
}

void ProblemDefinition::warn(std::vector<std::string>& warnings, const std::string& path, const std::string& problem,
                             const std::string& remedy) const {
    const std::string warning = InputError(where(path), path, problem, remedy).what();
    if (std::ranges::count(warnings, warning) == 0) {
        warnings.push_back(warning);
    }
}

}  // namespace fluxfront
