#include "problems/analysis/sensitivity.hpp"

#include <algorithm>
#include <cmath>
#include <random>

namespace fluxfront {
namespace {

/// A spread, with how to read it from a complete evaluation.
struct Watched {
    Spread spread;
    std::function<double(const Evaluation&)> read;
    bool higher_is_worse = false;

    Badness badness() const {
        return [this](const Evaluation& one) { return higher_is_worse ? read(one) : -read(one); };
    }
};

/// Complete evaluations of one problem list the same constraints in the same order.
std::vector<Watched> watched_in(const Problem& problem, const Evaluation& nominal) {
    std::vector<Watched> watched;
    for (const Objective& objective :
         nominal_request({.objectives = problem.objectives()}, problem.worst_metrics()).objectives) {
        const MetricSpec& metric = *std::ranges::find(problem.metrics(), objective.metric, &MetricSpec::name);
        watched.push_back({{metric.name, metric.unit},
                           [name = metric.name](const Evaluation& one) { return one.metrics.at(name); },
                           !objective.maximize});
    }
    for (std::size_t i = 0; i < nominal.constraints.size(); ++i) {
        watched.push_back({{nominal.constraints[i].name, nominal.constraints[i].unit, true},
                           [i](const Evaluation& one) { return one.constraints.at(i).margin; }});
    }
    return watched;
}

std::vector<Offsets> random_offsets(std::span<const Tolerance> tolerances, int samples, std::uint32_t seed) {
    std::mt19937_64 random(seed);
    std::normal_distribution<double> normal(0, 1.0 / 3);
    std::uniform_real_distribution<double> uniform(-1, 1);
    std::vector<Offsets> all(samples);
    for (Offsets& offsets : all) {
        while (offsets.size() < tolerances.size()) {
            if (const double drawn = tolerances[offsets.size()].uniform ? uniform(random) : normal(random);
                std::abs(drawn) <= 1) {
                offsets.push_back(drawn);
            }
        }
    }
    return all;
}

Spread spread_of(const Watched& watched, std::span<const ToleranceTrial> trials,
                 std::span<const ToleranceTrial> samples) {
    Spread spread = watched.spread;
    spread.nominal = watched.read(trials[0].evaluation);
    const auto change = [&](const ToleranceTrial& trial) {
        return trial.complete() ? watched.read(trial.evaluation) - spread.nominal : NAN;
    };
    for (std::size_t i = 0; i < trials[0].offsets.size(); ++i) {
        spread.effects.push_back({change(trials[1 + 2 * i]), change(trials[2 + 2 * i])});
    }
    const Badness badness = watched.badness();
    const ToleranceTrial* worst = &worst_trial(trials, badness);
    double count = 0, sum = 0, squares = 0;
    for (const ToleranceTrial& sample : samples) {
        if (sample.complete()) {
            worst = badness(sample.evaluation) > badness(worst->evaluation) ? &sample : worst;
            count += 1;
            sum += change(sample);
            squares += square(change(sample));
            spread.broken += spread.is_limit && watched.read(sample.evaluation) < 0 ? 1 : 0;
        }
    }
    spread.worst = watched.read(worst->evaluation);
    spread.worst_at = worst->offsets;
    spread.standard_deviation = count > 1 ? std::sqrt(std::max(0.0, squares - square(sum) / count) / (count - 1)) : NAN;
    return spread;
}

}  // namespace

Chance chance_of(int hits, int samples) {
    constexpr double z = 1.959964;
    const double share = static_cast<double>(hits) / samples;
    const double pull = square(z) / samples;
    const double middle = (share + pull / 2) / (1 + pull);
    const double half = std::sqrt(pull * share * (1 - share) + square(pull) / 4) / (1 + pull);
    return {share, hits == 0 && samples > 0 ? 0 : middle - half, middle + half};
}

std::vector<Tolerance> assumed_tolerances(std::span<const Variable> variables) {
    std::vector<Tolerance> tolerances;
    for (const Variable& variable : variables) {
        if (variable.kind == VariableKind::real && variable.step == 0 && variable.max > variable.min) {
            tolerances.push_back({variable.name, variable.unit, (variable.max - variable.min) / 100});
        }
    }
    return tolerances;
}

Sensitivity study_sensitivity(const Problem& problem, std::span<const double> design, int samples, std::uint32_t seed,
                              const ForEachIndex& for_each) {
    Sensitivity study{.nominal = problem.evaluate_at(design, {}), .evaluations = 1};
    if (study.nominal.outcome != Outcome::complete) {
        return study;
    }
    const TrialRunner run = [&](const std::vector<Offsets>& all) {
        std::vector<ToleranceTrial> trials(all.size());
        for_each(all.size(), [&](std::size_t i) { trials[i] = {all[i], problem.evaluate_at(design, all[i])}; });
        for (const ToleranceTrial& trial : trials) {
            ++study.evaluations;
            if (!trial.complete()) {
                ++study.incomplete[trial.evaluation.reason];
            }
        }
        return trials;
    };
    const std::vector<Watched> watched = watched_in(problem, study.nominal);
    std::vector<Badness> badnesses(watched.size());
    std::ranges::transform(watched, badnesses.begin(), &Watched::badness);
    const auto trials = worst_case_trials(study.nominal, problem.tolerances().size(), badnesses, run);
    const auto sampled = run(random_offsets(problem.tolerances(), samples, seed));
    for (const Watched& one : watched) {
        study.spreads.push_back(spread_of(one, trials, sampled));
    }
    study.samples = samples;
    study.infeasible_samples = static_cast<int>(
        std::ranges::count_if(sampled, [](const ToleranceTrial& sample) { return !sample.evaluation.feasible(); }));
    return study;
}

}  // namespace fluxfront
