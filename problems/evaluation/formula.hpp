#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/input/expression.hpp"
#include "problems/evaluation/metric.hpp"

namespace fluxfront {

/// A metric that follows from other metrics and from keys: an entry of `metrics`, or an expression in a goal.
struct Formula {
    struct Input {
        std::string name;  ///< of a metric, or a key's full path
        bool is_key = false;
        Quantity kind;  ///< its dimension, and whether it is a temperature on a scale
    };

    MetricSpec spec;  ///< an expression in a goal is named by its text
    Expression expression;
    std::vector<Input> inputs;  ///< as the expression's names
    Quantity kind;

    /// SI. None if an input is absent, and not finite where the expression has no value.
    std::optional<double> value(const std::map<std::string, double>& metrics, const KeyValues& keys) const;
};

/// The metrics that a problem adds to the common ones and to its topology's own.
struct AddedMetrics {
    std::vector<Metric> measured;   ///< harmonics, and metrics at named points
    std::vector<Formula> formulas;  ///< each after those that it reads
};

}  // namespace fluxfront
