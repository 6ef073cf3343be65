#include "optimizers/forecast.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace fluxfront {
namespace {

constexpr std::size_t most_samples = 200;
constexpr std::size_t fewest_samples = 8;

/// 0 for a complete evaluation, and otherwise from 1 to 2, in the order of constraint domination.
double incompleteness(const Evaluation& evaluation) {
    const auto [stages, violation] = shortfall_of(evaluation);
    return stages == 0 ? 0 : 1 + (stages - 1 + violation / (1 + violation)) / 3;
}

/// True near the limit and compressed far from it, where a huge margin would make the interpolation ring.
double compressed_margin(const ConstraintResult& constraint) {
    return constraint.margin == 0 ? 0 : std::asinh(std::clamp(constraint.margin / constraint.scale, -10.0, 10.0));
}

/// For each constraint that all the designs have, its margin in each.
std::vector<std::vector<double>> common_margins(std::span<const EvaluatedDesign* const> designs) {
    std::map<std::string, std::vector<double>> by_name;
    for (const EvaluatedDesign* design : designs) {
        std::map<std::string, int> seen;  // two limits may bound one metric
        for (const ConstraintResult& constraint : design->evaluation.constraints) {
            by_name[constraint.name + '\n' + std::to_string(seen[constraint.name]++)].push_back(
                compressed_margin(constraint));
        }
    }
    std::vector<std::vector<double>> common;
    for (auto& [name, margins] : by_name) {
        if (margins.size() == designs.size()) {
            common.push_back(std::move(margins));
        }
    }
    return common;
}

}  // namespace

Forecast::Forecast(const SearchProblem& problem, std::span<const EvaluatedDesign> history) : problem_(problem) {
    fit_incompleteness(history.last(std::min(history.size(), most_samples)));
    fit_results(history);
}

Fitness Forecast::of(const DesignVector& design) const {
    constexpr double tolerated_incompleteness = 0.6;
    const std::vector<double> point = coordinates(design);
    const std::size_t objectives = problem_.objectives().size();
    Fitness fitness{std::vector<double>(objectives)};
    if (incompleteness_) {
        fitness.shortfall.stages = std::max(0.0, incompleteness_->at(point)[0] - tolerated_incompleteness);
    }
    if (results_) {
        fitness.objectives = results_->at(point);
        for (const double margin : std::span(fitness.objectives).subspan(objectives)) {
            fitness.shortfall.violation += std::max(0.0, -margin);
        }
        fitness.objectives.resize(objectives);
    }
    return fitness;
}

/// A choice has a coordinate of its own, since choices have no order.
std::vector<double> Forecast::coordinates(const DesignVector& design) const {
    std::vector<double> point;
    for (std::size_t i = 0; i < design.size(); ++i) {
        const Variable& variable = problem_.variables()[i];
        if (variable.kind != VariableKind::categorical) {
            point.push_back(position_of(variable, design[i]));
            continue;
        }
        for (std::size_t choice = 0; choice < variable.choices.size(); ++choice) {
            point.push_back(design[i] == static_cast<double>(choice) ? 0.5 : 0);
        }
    }
    return point;
}

void Forecast::fit_incompleteness(std::span<const EvaluatedDesign> history) {
    RadialBasis::Rows points;
    RadialBasis::Rows values;
    for (const EvaluatedDesign& design : history) {
        points.push_back(coordinates(design.values));
        values.push_back({incompleteness(design.evaluation)});
    }
    if (points.size() >= fewest_samples && std::ranges::max(values)[0] > 0) {
        incompleteness_.emplace(std::move(points), values);
    }
}

void Forecast::fit_results(std::span<const EvaluatedDesign> history) {
    std::vector<const EvaluatedDesign*> designs;
    for (auto design = history.rbegin(); design != history.rend() && designs.size() < most_samples; ++design) {
        if (design->evaluation.outcome == Outcome::complete) {
            designs.push_back(&*design);
        }
    }
    if (designs.size() < std::min(most_samples, fewest_samples + problem_.variables().size())) {
        return;
    }
    const std::vector<std::vector<double>> margins = common_margins(designs);
    RadialBasis::Rows points;
    RadialBasis::Rows values;
    for (std::size_t i = 0; i < designs.size(); ++i) {
        points.push_back(coordinates(designs[i]->values));
        values.push_back(fitness_of(designs[i]->evaluation, problem_.objectives()).objectives);
        for (const std::vector<double>& margin : margins) {
            values.back().push_back(margin[i]);
        }
    }
    results_.emplace(std::move(points), values);
}

}  // namespace fluxfront
