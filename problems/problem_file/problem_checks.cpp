// Mistakes that show only in whole designs, found on a few probes before any field is solved.

#include <algorithm>
#include <cmath>
#include <random>

#include <fmt/format.h>

#include "problems/duty/duty_parameters.hpp"
#include "problems/duty/rated_point.hpp"
#include "problems/evaluation/metrics.hpp"
#include "problems/problem_file/problem.hpp"
#include "problems/problem_file/sections/variables.hpp"

namespace fluxfront {
namespace {

/// The start, the start with each other choice, and some designs at random.
std::vector<std::vector<double>> probe_designs(const std::vector<Variable>& variables,
                                               const std::vector<double>& start) {
    constexpr int random_probes = 32;
    std::vector<std::vector<double>> probes = {start};
    for (std::size_t i = 0; i < variables.size(); ++i) {
        for (std::size_t choice = 0; choice < variables[i].choices.size(); ++choice) {
            probes.emplace_back(start)[i] = static_cast<double>(choice);
        }
    }
    std::minstd_rand random;
    for (int count = 0; count < random_probes && !variables.empty(); ++count) {
        probes.emplace_back();
        for (const Variable& variable : variables) {
            probes.back().push_back(
                value_at_fraction(variable, static_cast<double>(random()) / std::minstd_rand::max()));
        }
    }
    return probes;
}

}  // namespace

void Problem::check_metrics() {
    // A key with a defect is absent, and would pass for one that was not given.
    const std::vector<std::vector<double>> probes = probe_designs(variables_, start());
    const auto sound = std::ranges::find_if(probes, [&](const auto& probe) { return resolve(probe).defects.empty(); });
    const Design design = resolve(sound != probes.end() ? *sound : probes.front()).design;
    const auto hidden = [&](const std::string& metric) {
        return std::ranges::count(variables_, metric, &Variable::name) > 0;
    };
    for (const auto& [metric, place] : goals_.uses) {
        if (hidden(metric)) {
            throw InputError(place, metric, "is the name of a variable too", "Rename the variable.");
        }
        if (const std::optional<std::string> missing = missing_for_metric(design, metric)) {
            throw InputError(place, metric, "needs " + *missing, "Add that, or do without this metric.");
        }
    }
    metrics_ = metrics_of(design);
    std::erase_if(metrics_, [&](const MetricSpec& metric) { return hidden(metric.name); });
    std::ranges::transform(worst_metrics_, std::back_inserter(metrics_), &WorstMetric::spec);
    unknowns_ = unknowns_of(design);
    if (unknowns_.has(Aspect::circuit) && has_rated_point(design)) {
        throw InputError(where("duty.rated"), "duty.rated", "needs " + unknowns_.aspects.at(Aspect::circuit),
                         "Give it among duty.points.");
    }
    warn_of_unknowns(design);
}

void Problem::check_probes() {
    std::vector<std::optional<DutyDefect>> duty_defects;
    std::string first_obstacle;
    bool buildable = false;
    for (const std::vector<double>& probe : probe_designs(variables_, start())) {
        const Candidate made = resolve(probe);
        std::ranges::for_each(made.defects, [&](const ValueDefect& defect) { refuse_fractional_count(defect); });
        if (!made.defects.empty()) {
            const auto& [path, defect] = made.defects.front();
            first_obstacle = first_obstacle.empty() ? fmt::format("{} {}", path, defect.problem) : first_obstacle;
            continue;
        }
        duty_defects.push_back(has_section("duty") ? find_duty_defect(made.design) : std::nullopt);
        if (topology().own != nullptr) {  // it is asked only to evaluate
            buildable = true;
            continue;
        }
        const BuildResult built = topology().build(made.design.machine);
        for (const BuildDefect& defect : built.defects) {
            refuse_incurable(defect);
            first_obstacle = first_obstacle.empty() ? defect.problem : first_obstacle;
        }
        if (built.model != nullptr) {
            if (!buildable) {
                notes_ = built.model->properties.notes;
                std::ranges::copy(built.model->properties.warnings, std::back_inserter(warnings_));
            }
            buildable = true;
            warn_of_current_limit(made.design, built.model->properties);
            check_prices(built.model->properties);
        }
    }
    const bool always =
        !duty_defects.empty() && std::ranges::all_of(duty_defects, &std::optional<DutyDefect>::has_value);
    if (const std::optional<DutyDefect> defect = always ? duty_defects.front() : std::nullopt) {
        const std::string path = duty_path(defect->point, defect->key);
        throw InputError(where(path), path, defect->problem, defect->remedy);
    }
    if (!buildable) {
        warnings_.push_back("no design in a small sample of the ranges can be built; at the start, " + first_obstacle);
    }
}

/// A count that follows a smooth variable would be whole in next to no design.
void Problem::refuse_fractional_count(const ValueDefect& defect) const {
    for (const std::size_t index : graph_.variables_behind(defect.path)) {
        const Variable& variable = variables_[index];
        const bool smooth = variable.kind == VariableKind::real && variable.step == 0;
        if (smooth && defect.defect.kind == NumberDefect::Kind::fractional) {
            throw InputError(where(defect.path), defect.path,
                             fmt::format("is a count, but follows {}, which takes any value", variable.name),
                             "Give that range integer: true, or put round() around the expression.");
        }
    }
}

void Problem::refuse_incurable(const BuildDefect& defect) const {
    const auto fixed = [&](const std::string& key) { return graph_.variables_behind("machine." + key).empty(); };
    if (std::ranges::all_of(topology().parameters, fixed, &ParameterSpec::name) ||
        (defect.complete && std::ranges::all_of(defect.parameters, fixed))) {
        throw error_for(defect);
    }
}

void Problem::check_prices(const MachineProperties& properties) {
    for (const MaterialUse& use : properties.materials) {
        if (shared_.prices.empty() || properties.price || use.bought_mass == 0 || price_of(shared_.prices, use)) {
            continue;
        }
        const InputError gap(where("prices"), "prices", fmt::format("{} has no price", use.grade),
                             fmt::format("material_cost needs one; add it like {}: 10 /kg.", use.family));
        if (std::ranges::count(goals_.uses, "material_cost", &MetricUse::metric) > 0) {
            throw InputError(gap);
        }
        if (std::ranges::count(warnings_, gap.what()) == 0) {
            warnings_.emplace_back(gap.what());
        }
    }
}

}  // namespace fluxfront
