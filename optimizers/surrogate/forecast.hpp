#pragma once

#include <deque>
#include <memory>
#include <span>

#include "optimizers/algorithms/fitness.hpp"
#include "optimizers/search/search_result.hpp"

namespace fluxfront {

class RadialBasis;

/// Guesses a design's fitness from the latest evaluations. A guess only decides which child is worth evaluating, and
/// never reaches a result.
class Forecast {
public:
    /// Fits at most `samples` designs from the end of `recent`.
    Forecast(const SearchProblem& problem, const std::deque<EvaluatedDesign>& recent, std::size_t samples);
    ~Forecast();

    /// With too little history, every design reads alike.
    std::vector<Fitness> of(std::span<const DesignVector* const> designs) const;

private:
    void fit_incompleteness(std::span<const EvaluatedDesign* const> designs);
    void fit_results(std::span<const EvaluatedDesign* const> designs);

    const SearchProblem& problem_;
    std::unique_ptr<RadialBasis> incompleteness_;
    std::unique_ptr<RadialBasis> results_;  // the objectives, then the constraints' margins
};

}  // namespace fluxfront
