#pragma once

#include <span>
#include <vector>

#include "optimizers/surrogate/finer_forecast.hpp"
#include "optimizers/surrogate/prediction.hpp"

namespace fluxfront {

/// A Gaussian process for each objective, for each constraint that may bind, for defects, and for failures.
/// They are trained on a bounded number of the latest evaluations, so their cost does not grow with the run.
class SurrogateModel {
public:
    /// An output that has `hyperparameters` keeps them, unless they are to be refitted. All get their new ones.
    SurrogateModel(const SearchProblem& problem, const FinerForecast& known, Hyperparameters& hyperparameters,
                   bool refit, int threads);
    ~SurrogateModel();

    /// Without deviations it is several times faster, and takes the means for certain.
    std::vector<Prediction> predict(std::vector<DesignVector> designs, bool with_deviations) const;

private:
    struct Output;

    const SearchProblem& problem_;
    int threads_;
    std::vector<Output> outputs_;
};

}  // namespace fluxfront
