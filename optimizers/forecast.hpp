#pragma once

#include <optional>
#include <span>

#include "optimizers/design_space.hpp"
#include "optimizers/fitness.hpp"
#include "optimizers/radial_basis.hpp"
#include "optimizers/search_result.hpp"

namespace fluxfront {

/// Guesses a design's fitness from the latest evaluations. A guess only decides which child is worth evaluating, and
/// never reaches a result.
class Forecast {
public:
    Forecast(const SearchProblem& problem, std::span<const EvaluatedDesign> history);

    /// With too little history, every design reads alike.
    Fitness of(const DesignVector& design) const;

private:
    std::vector<double> coordinates(const DesignVector& design) const;
    void fit_incompleteness(std::span<const EvaluatedDesign> history);
    void fit_results(std::span<const EvaluatedDesign> history);

    const SearchProblem& problem_;
    std::optional<RadialBasis> incompleteness_;
    std::optional<RadialBasis> results_;  // the objectives, then the constraints' margins
};

}  // namespace fluxfront
