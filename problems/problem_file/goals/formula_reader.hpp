#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "problems/evaluation/formula.hpp"
#include "problems/problem_file/document/entry.hpp"
#include "problems/problem_file/goals/goal_names.hpp"

namespace fluxfront {

/// Where a problem names a metric.
struct MetricUse {
    std::string metric;
    SourceLocation where;
};

/// Reads the section `metrics`, and the expressions in goals. Their dimensions follow those of the variables, so they
/// are settled in a second step, once the keys are in a graph.
class FormulaReader {
public:
    /// `section` may be null. It refers to both arguments, and reads `names` only before `settle`.
    FormulaReader(const Entry* section, const GoalNames& names);

    /// The metric that a term of a goal stands for: the one that it names, or else a formula that its text names.
    /// `key` is the goal's section, for messages. Throws ValueError.
    std::string metric_for(const std::string& text, Precedence precedence, const SourceLocation& where,
                           const std::string& key);
    /// Shows an expression in a goal in this unit, if that suits it and is the first such wish.
    void prefer_unit(const std::string& metric, const std::string& unit);

    /// Checks dimensions and chooses units. `start` is any design vector. Throws InputError.
    void settle(const ValueGraph& keys, std::span<const double> start);

    bool is_formula(const std::string& metric) const;
    /// The declared metrics, then those that were read.
    std::vector<MetricSpec> specs() const;
    /// Its dimension, and whether it is a temperature on a scale.
    Quantity kind_of(const std::string& metric) const;
    const AddedMetrics& added() const { return added_; }
    /// Of metrics that are no formulas.
    const std::vector<MetricUse>& uses() const { return uses_; }

private:
    struct Origin {
        SourceLocation where;
        std::string key;
        bool is_named = false;
        std::optional<std::string> unit;  ///< given to a named one, or preferred for another
    };

    void use_metric(const std::string& name, const SourceLocation& where);
    void read_named(const std::string& name);
    void add_formula(MetricSpec spec, const Expression& expression, Precedence precedence, Origin origin);
    void settle_formula(Formula& formula, const ValueGraph& keys, std::span<const double> start) const;

    const Entry* section_;
    const GoalNames* names_;
    std::vector<MetricSpec> declared_;
    AddedMetrics added_;
    std::map<std::string, Origin> origins_;  ///< of the formulas
    std::vector<MetricUse> uses_;
    std::vector<std::string> trail_;  ///< the named metrics that are being read
};

/// A key's dimension. Its value is NaN if it varies. Throws ValueError unless the key is a number that has a value.
Quantity kind_of_key(const std::string& path, const ValueGraph& keys, std::span<const double> start);

}  // namespace fluxfront
