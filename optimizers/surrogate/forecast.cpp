#include "optimizers/surrogate/forecast.hpp"

#include <algorithm>
#include <cmath>

#include "optimizers/surrogate/radial_basis.hpp"
#include "optimizers/surrogate/samples.hpp"

namespace fluxfront {
namespace {

constexpr std::size_t fewest_samples = 8;

/// 0 for a complete evaluation, and otherwise from 1 to 2, in the order of constraint domination.
double incompleteness(const Evaluation& evaluation) {
    const auto [stages, violation] = shortfall_of(evaluation);
    return stages == 0 ? 0 : 1 + (stages - 1 + violation / (1 + violation)) / 3;
}

/// True near the limit and compressed far from it, where a huge margin would make the interpolation ring.
double compressed_margin(double margin) {
    return std::asinh(margin);
}

/// For each constraint that all the designs have, its margin in each.
std::vector<std::vector<double>> common_margins(std::span<const EvaluatedDesign* const> designs) {
    std::vector<std::vector<double>> common;
    for (auto& [key, samples] : margins_of(designs)) {
        if (samples.values.size() == designs.size()) {
            std::ranges::transform(samples.values, samples.values.begin(), compressed_margin);
            common.push_back(std::move(samples.values));
        }
    }
    return common;
}

std::unique_ptr<RadialBasis> interpolation_of(std::span<const Variable> variables,
                                              std::span<const EvaluatedDesign* const> designs,
                                              const Eigen::MatrixXd& values) {
    std::vector<const DesignVector*> vectors(designs.size());
    std::ranges::transform(designs, vectors.begin(), [](const EvaluatedDesign* design) { return &design->values; });
    return std::make_unique<RadialBasis>(coordinates_of(variables, vectors), values);
}

}  // namespace

Forecast::Forecast(const SearchProblem& problem, const std::deque<EvaluatedDesign>& recent, std::size_t samples)
    : problem_(problem) {
    std::vector<const EvaluatedDesign*> latest;
    std::vector<const EvaluatedDesign*> complete;
    for (auto design = recent.rbegin(); design != recent.rend() && complete.size() < samples; ++design) {
        if (latest.size() < samples) {
            latest.push_back(&*design);
        }
        if (design->evaluation.outcome == Outcome::complete) {
            complete.push_back(&*design);
        }
    }
    if (latest.size() >= fewest_samples) {
        fit_incompleteness(latest);
    }
    if (complete.size() >= std::min(samples, fewest_samples + problem.variables().size())) {
        fit_results(complete);
    }
}

Forecast::~Forecast() = default;

std::vector<Fitness> Forecast::of(std::span<const DesignVector* const> designs) const {
    constexpr double tolerated_incompleteness = 0.6;
    const Eigen::MatrixXd points = coordinates_of(problem_.variables(), designs);
    const auto objectives = std::ssize(problem_.objectives());
    const Eigen::MatrixXd stages =
        incompleteness_ ? incompleteness_->at(points) : Eigen::MatrixXd::Zero(1, points.cols());
    const Eigen::MatrixXd results = results_ ? results_->at(points) : Eigen::MatrixXd::Zero(objectives, points.cols());
    std::vector<Fitness> guesses(designs.size());
    for (Eigen::Index j = 0; j < points.cols(); ++j) {
        guesses[j] = {{&results(0, j), &results(0, j) + objectives},
                      {std::max(0.0, stages(0, j) - tolerated_incompleteness),
                       (-results.col(j).tail(results.rows() - objectives)).cwiseMax(0.0).sum()}};
    }
    return guesses;
}

void Forecast::fit_incompleteness(std::span<const EvaluatedDesign* const> designs) {
    Eigen::MatrixXd values(1, std::ssize(designs));
    for (Eigen::Index j = 0; j < values.cols(); ++j) {
        values(0, j) = incompleteness(designs[j]->evaluation);
    }
    if (values.maxCoeff() > 0) {
        incompleteness_ = interpolation_of(problem_.variables(), designs, values);
    }
}

void Forecast::fit_results(std::span<const EvaluatedDesign* const> designs) {
    const std::vector<std::vector<double>> margins = common_margins(designs);
    Eigen::MatrixXd values(std::ssize(problem_.objectives()) + std::ssize(margins), std::ssize(designs));
    for (Eigen::Index j = 0; j < values.cols(); ++j) {
        Eigen::Index row = 0;
        for (const double objective : fitness_of(designs[j]->evaluation, problem_.objectives()).objectives) {
            values(row++, j) = objective;
        }
        for (const std::vector<double>& margin : margins) {
            values(row++, j) = margin[j];
        }
    }
    results_ = interpolation_of(problem_.variables(), designs, values);
}

}  // namespace fluxfront
