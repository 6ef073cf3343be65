#pragma once

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <string>
#include <vector>

#include "problems/search_problem.hpp"

namespace fluxfront {

/// What the models expect of a design. It only decides what is evaluated, and never reaches a result.
struct Prediction {
    DesignVector design;
    std::vector<double> objectives;  ///< all to be minimised
    std::vector<double> deviations;  ///< standard, of the objectives
    double log_chance = 0;           ///< of being feasible
    double violation = 0;            ///< of the limits that it breaks even with a standard deviation in its favour
};

/// Of a normal variable's being positive.
inline double log_chance_of_positive(double mean, double deviation) {
    constexpr double farthest = 30;  // standard deviations; erfc underflows beyond 38
    const double z = deviation > 0 ? std::max(-farthest, mean / deviation) : mean < 0 ? -farthest : farthest;
    return std::log(std::erfc(-z / std::numbers::sqrt2) / 2);
}

/// Of each output's Gaussian process, by the output's name. They are all that the models carry from batch to batch.
using Hyperparameters = std::map<std::string, std::vector<double>>;

}  // namespace fluxfront
