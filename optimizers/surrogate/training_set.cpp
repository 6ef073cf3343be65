#include "optimizers/surrogate/training_set.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

using TrainingDesigns = std::vector<const EvaluatedDesign*>;

constexpr std::size_t most_samples = 200;  // the cost of a fit is cubic in this, and that of a prediction quadratic
constexpr std::size_t most_constraint_models = 7;

/// By how much all its objectives would have to improve to reach the front, in the front's ranges, plus a part of
/// its violation: designs just beyond a limit show where it lies.
double distance_from_front(const Fitness& fitness, std::span<const FrontPoint> front, const FrontScale& scale) {
    double behind = 0;
    for (const FrontPoint& point : front) {
        double least = std::numeric_limits<double>::infinity();
        for (std::size_t k = 0; k < point.objectives.size(); ++k) {
            least = std::min(least, (fitness.objectives[k] - point.objectives[k]) / scale.range[k]);
        }
        behind = std::max(behind, least);
    }
    return fitness.shortfall.stages + behind + 0.2 * fitness.shortfall.violation;
}

/// The `first` of the designs, and then each time the one that is farthest from all that are taken.
TrainingDesigns with_farthest(std::span<const Variable> variables, const TrainingDesigns& designs,
                              std::span<const std::size_t> first) {
    std::vector<const DesignVector*> vectors(designs.size());
    std::ranges::transform(designs, vectors.begin(), [](const EvaluatedDesign* design) { return &design->values; });
    const Eigen::MatrixXd points = coordinates_of(variables, vectors);
    std::vector<double> distances(designs.size(), std::numeric_limits<double>::infinity());
    TrainingDesigns taken;
    while (taken.size() < most_samples) {
        const std::size_t next =
            taken.size() < first.size() ? first[taken.size()] : std::ranges::max_element(distances) - distances.begin();
        taken.push_back(designs[next]);
        for (std::size_t j = 0; j < designs.size(); ++j) {
            distances[j] = std::min(distances[j], (points.col(j) - points.col(next)).squaredNorm());
        }
    }
    return taken;
}

/// The latest come first. Without the remote ones, the models would forget where the search has failed.
TrainingDesigns training_designs(const SearchProblem& problem, const FinerForecast& known) {
    TrainingDesigns designs;
    for (auto design = known.designs().rbegin(); design != known.designs().rend(); ++design) {
        designs.push_back(&*design);
    }
    if (designs.size() <= most_samples) {
        return designs;
    }
    const std::vector<FrontPoint> front = known.front(most_samples);
    const FrontScale scale(front);
    constexpr std::size_t latest = most_samples * 3 / 10;
    constexpr std::size_t nearest = latest;
    std::vector<std::pair<double, std::size_t>> older;
    for (std::size_t i = latest; i < designs.size(); ++i) {
        older.emplace_back(distance_from_front(fitness_of(designs[i]->evaluation, problem.objectives()), front, scale),
                           i);
    }
    std::ranges::sort(older);
    std::vector<std::size_t> first(latest);
    std::iota(first.begin(), first.end(), 0);
    for (const auto& [distance, i] : std::span(older).first(nearest)) {
        first.push_back(i);
    }
    return with_farthest(problem.variables(), designs, first);
}

bool is_complete(const EvaluatedDesign* design) {
    return design->evaluation.outcome == Outcome::complete;
}

double median_size(std::vector<double> values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle, {}, [](double value) { return std::abs(value); });
    return std::abs(*middle);
}

/// Losses, masses and costs are near to products of powers, so the logarithm is taken of what stays clear of zero.
TrainingTarget objective_target(const SearchProblem& problem, int k, const TrainingDesigns& designs) {
    TrainingTarget target{.name = "objective " + problem.objectives()[k].metric, .objective = k};
    for (Eigen::Index j = 0; j < std::ssize(designs); ++j) {
        if (is_complete(designs[j])) {
            target.samples.add(j, fitness_of(designs[j]->evaluation, problem.objectives()).objectives[k]);
        }
    }
    std::vector<double>& values = target.samples.values;
    const auto [least, most] = std::ranges::minmax(values);
    const double clear = 0.02 * median_size(values);
    if (std::ranges::count_if(values, [&, low = least](double value) { return value - low <= 1e-9 * clear; }) > 1 &&
        least < most && std::abs(least) < clear) {
        target.floor = least;
    }
    target.log_sign = least > clear ? 1 : most < -clear ? -1 : 0;
    if (const double sign = target.log_sign; sign != 0) {
        std::ranges::transform(values, values.begin(), [&](double value) { return sign * std::log(sign * value); });
    }
    return target;
}

/// True near the limit, and compressed far from it, where a runaway would otherwise govern the fit.
TrainingTarget margin_target(std::string name, Samples samples) {
    const double highest = std::ranges::max(samples.values);
    const bool capped = highest > 0 && highest < widest_margin && std::ranges::count(samples.values, highest) > 1;
    const double unit = capped ? 5 * highest : std::max(0.3, median_size(samples.values));
    std::ranges::transform(samples.values, samples.values.begin(), [&](double one) { return std::asinh(one / unit); });
    return {.name = std::move(name), .samples = std::move(samples), .unit = unit, .capped = capped};
}

/// Whether the margin is, or may well become, negative.
bool may_bind(const std::vector<double>& margins) {
    const auto [least, most] = std::ranges::minmax(margins);
    return least < 0.1 * (most - least);
}

/// Those that every complete design has. Those that have lately been broken least share one model, of their least
/// margin.
std::vector<TrainingTarget> constraint_targets(const TrainingDesigns& designs) {
    const auto complete = std::ranges::count_if(designs, is_complete);
    std::vector<std::pair<std::string, Samples>> margins;
    for (auto& [key, samples] : margins_of(designs)) {
        if (may_bind(samples.values) &&
            std::ranges::count_if(samples.designs, [&](auto j) { return is_complete(designs[j]); }) == complete) {
            margins.emplace_back("margin " + key, std::move(samples));
        }
    }
    std::ranges::stable_sort(margins, std::greater(), [](const auto& margin) {
        double sum = 0;  // the latest designs come first, and count most
        for (std::size_t i = 0; const Eigen::Index j : margin.second.designs) {
            sum += margin.second.values[i++] < 0 ? 1 / square(static_cast<double>(j) + 30) : 0;
        }
        return sum;
    });
    std::vector<TrainingTarget> targets;
    std::map<Eigen::Index, double> least_of_rest;
    for (auto& [name, samples] : margins) {
        if (targets.size() < most_constraint_models) {
            targets.push_back(margin_target(name, std::move(samples)));
            continue;
        }
        for (std::size_t i = 0; i < samples.values.size(); ++i) {
            double& least = least_of_rest.try_emplace(samples.designs[i], samples.values[i]).first->second;
            least = std::min(least, samples.values[i]);
        }
    }
    if (!least_of_rest.empty()) {
        Samples rest;
        for (const auto& [design, least] : least_of_rest) {
            rest.add(design, least);
        }
        targets.push_back(margin_target("other margins", std::move(rest)));
    }
    return targets;
}

/// Whether an evaluation ended early with no measure of how far it was from going on.
bool has_failed(const EvaluatedDesign* design) {
    return !is_complete(design) && design->evaluation.violation() == 0;
}

/// A margin for the defects and cheap checks, which an evaluation reports only where they end it. It leaves out the
/// designs that break a constraint with a model of its own.
TrainingTarget defects_target(const TrainingDesigns& designs, std::span<const TrainingTarget> constraints) {
    constexpr double of_sound_design = 0.2;
    std::vector<bool> explained(designs.size());
    for (const TrainingTarget& constraint : constraints) {
        for (std::size_t i = 0; const Eigen::Index j : constraint.samples.designs) {
            explained[j] = constraint.samples.values[i++] < 0 || explained[j];
        }
    }
    TrainingTarget target{.name = "defects", .capped = std::ranges::any_of(designs, is_complete)};
    std::vector<double> severities;
    for (Eigen::Index j = 0; j < std::ssize(designs); ++j) {
        if (is_complete(designs[j])) {
            target.samples.add(j, 0);
        } else if (!explained[j] && !has_failed(designs[j])) {
            target.samples.add(j, severities.emplace_back(shortfall_of(designs[j]->evaluation).violation));
        }
    }
    const double usual = severities.empty() ? 1 : median_size(severities);
    for (double& value : target.samples.values) {
        value = value == 0 ? of_sound_design : -std::asinh(value / usual);
    }
    return target;
}

/// Failures have a model of their own, since they may come at random, and would then hide where the defects begin.
TrainingTarget failures_target(const TrainingDesigns& designs) {
    TrainingTarget target{"failures"};
    for (Eigen::Index j = 0; j < std::ssize(designs); ++j) {
        target.samples.add(j, has_failed(designs[j]) ? -1 : 1);
    }
    return target;
}

}  // namespace

TrainingSet training_set_of(const SearchProblem& problem, const FinerForecast& known) {
    const TrainingDesigns designs = training_designs(problem, known);
    TrainingSet set;
    for (const EvaluatedDesign* design : designs) {
        set.designs.push_back(&design->values);
    }
    const bool any_complete = std::ranges::any_of(designs, is_complete);
    if (any_complete) {
        set.targets = constraint_targets(designs);
    }
    for (const TrainingTarget& target : {defects_target(designs, set.targets), failures_target(designs)}) {
        if (std::ranges::any_of(target.samples.values, [](double margin) { return margin < 0; })) {
            set.targets.push_back(target);
        }
    }
    for (int k = 0; any_complete && k < std::ssize(problem.objectives()); ++k) {
        set.targets.push_back(objective_target(problem, k, designs));
    }
    return set;
}

}  // namespace fluxfront
