#pragma once

#include <optional>
#include <string>
#include <vector>

#include "optimizers/surrogate/finer_forecast.hpp"
#include "optimizers/surrogate/samples.hpp"

namespace fluxfront {

/// An output, transformed so that a smooth regression fits it.
struct TrainingTarget {
    std::string name;
    Samples samples;
    int objective = -1;           ///< its index; otherwise this is a margin, which is negative where it is broken
    int log_sign = 0;             ///< if not 0, an objective's samples are sign * log(sign * value)
    double unit = 1;              ///< a margin's samples are asinh(value / unit)
    std::optional<double> floor;  ///< of an objective, where several designs share a best value near zero
    bool capped = false;          ///< a margin cannot pass its highest sample, like that of a share which is mostly 0
};

struct TrainingSet {
    std::vector<const DesignVector*> designs;  ///< they point into the forecast
    std::vector<TrainingTarget> targets;
};

/// Of the recent designs, a bounded number: the latest, those nearest to the front, and a spread of the rest.
TrainingSet training_set_of(const SearchProblem& problem, const FinerForecast& known);

}  // namespace fluxfront
