#pragma once

#include <memory>
#include <string>
#include <vector>

#include "problems/evaluation/worst_case.hpp"
#include "problems/problem_file/goals/formula_reader.hpp"

namespace fluxfront {

/// The sections `metrics`, `objectives` and `constraints`.
struct Goals {
    std::vector<Objective> objectives;
    std::vector<Limit> limits;  ///< without their values, which may follow the design
    /// For each limit, the key of the section "constraints" that gives its value; empty where a metric does.
    std::vector<std::string> limit_keys;
    std::vector<std::string> named_metrics;
    std::shared_ptr<const AddedMetrics> added_metrics;
    std::vector<WorstMetric> worst_metrics;
    std::vector<MetricSpec> specs;  ///< of every metric that they may name, needs met or not
    std::vector<MetricUse> uses;    ///< of measured metrics
};

/// Reads goals in two steps: the limits' values join the keys, and only the graph of all keys tells dimensions.
/// Both steps throw InputError.
class GoalReader {
public:
    /// `points` are the names of `duty.points`. Adds the limits' values to `keys`.
    GoalReader(const Entry& root, const Topology& topology, const std::vector<std::string>& points,
               std::vector<Definition>& keys);
    GoalReader(const GoalReader&) = delete;
    GoalReader& operator=(const GoalReader&) = delete;

    /// `start` is any design vector.
    Goals finish(const ValueGraph& keys, std::span<const double> start, bool has_tolerances);

private:
    struct WorstUse {
        std::string base;
        bool highest = true;
        SourceLocation where;
    };
    struct WrittenBound {
        SourceLocation where;
        std::string measured;  ///< the limit's metric, or the base of its worst case
        std::string text;
        bool is_bare_number = false;
    };

    void read_objective(const Entry& item);
    void read_constraint(const Entry& item);
    std::string read_subject(const std::string& text, const Entry& item, const std::string& section);
    void note_worst_case(const std::string& metric, bool highest, const SourceLocation& where);
    void add_limit(const std::string& metric, bool upper, const std::string& bound, const SourceLocation& where);
    void check_bound(std::size_t limit, const ValueGraph& keys, std::span<const double> start) const;
    void take_worst_metrics(bool has_tolerances);

    std::vector<Definition>& keys_;
    Goals goals_;
    GoalNames names_;
    FormulaReader formulas_;
    std::vector<WrittenBound> bounds_;  ///< by limit
    std::vector<WorstUse> worst_uses_;
};

}  // namespace fluxfront
