#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/parameters/value_graph.hpp"
#include "problems/evaluation/metric.hpp"

namespace fluxfront {

/// Which is meant where a metric and a key of `machine` have one name. An entry of `variables` comes before both.
enum class Precedence { metrics, keys };

/// What the names in goals and in `metrics` stand for. Mistakes throw ValueError.
class GoalNames {
public:
    /// `points` are the names of `duty.points`, and `named` those of the section `metrics`. It refers to `keys`.
    GoalNames(const Topology& topology, std::vector<std::string> points, std::vector<std::string> named,
              std::vector<Definition>& keys);

    /// The common metrics and the topology's own.
    const std::vector<MetricSpec>& declared() const { return declared_; }
    /// A harmonic, or a metric at a named point.
    std::optional<Metric> measured_on_request(std::string_view name) const;
    bool is_named_by_user(std::string_view name) const;
    bool is_metric(std::string_view name) const;
    /// METRIC, if the name is worst_METRIC and is no metric itself.
    std::optional<std::string> base_of_worst_case(std::string_view name) const;

    /// Null unless the name stands for a key.
    Definition* key(std::string_view name, Precedence precedence) const;

    Expression parse(const std::string& text) const;
    /// None unless the text is an expression in which every name is a key.
    std::optional<Expression> parse_if_only_keys(const std::string& text) const;
    bool reads_a_metric(const std::string& text, Precedence precedence) const;

    /// Throws unless an entry of `metrics` may have this name.
    void require_free(const std::string& name) const;
    [[noreturn]] void refuse_unknown(const std::string& name) const;

private:
    bool is_built_in(std::string_view name) const;
    std::string likely_name(std::string_view word) const;

    std::vector<MetricSpec> declared_;
    bool has_duty_;
    std::vector<std::string> points_;
    std::vector<std::string> named_;
    std::vector<Definition>* keys_;
};

}  // namespace fluxfront
