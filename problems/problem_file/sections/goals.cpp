#include "problems/problem_file/sections/goals.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/input/text.hpp"

namespace fluxfront {
namespace {

const MetricSpec& metric_named(std::string_view name, const std::vector<MetricSpec>& metrics) {
    std::vector<std::string> names;
    for (const MetricSpec& metric : metrics) {
        if (metric.name == name) {
            return metric;
        }
        names.push_back(metric.name);
    }
    const std::string meant = likely_meant(name, names);
    throw ValueError("unknown metric " + in_quotes(name),
                     meant.empty() ? "`fluxfront describe` lists the metrics." : "Did you mean " + meant + "?");
}

void read_objective(const Entry& item, const std::vector<MetricSpec>& metrics, Goals& goals) {
    const bool pair = item.kind == Entry::Kind::map && item.children.size() == 1;  // minimize: mass
    const std::string text = pair ? item.children[0].key + " " + item.children[0].text : item.scalar("objectives");
    const std::size_t space = std::min(text.find_first_of(" \t"), text.size());
    const std::string verb = replaced(lower_case(text.substr(0, space)), "ise", "ize");
    if (verb != "minimize" && verb != "maximize") {
        throw ValueError(in_quotes(text) + " does not start with minimize or maximize",
                         "Write it like: minimize cycle_loss.");
    }
    const std::string& metric = metric_named(trimmed(text.substr(space)), metrics).name;
    if (std::ranges::count(goals.objectives, metric, &Objective::metric) > 0) {
        throw ValueError(metric + " is an objective twice", "Keep one of the two.");
    }
    goals.objectives.push_back({metric, verb == "maximize"});
    goals.uses.push_back({metric, item.where});
}

/// "a <= b <= c", cut at its signs.
struct Comparison {
    std::vector<std::string> terms;
    std::vector<bool> rising;  ///< for each sign, whether it is < or <=
};

Comparison split_comparison(std::string_view text) {
    Comparison comparison;
    for (std::size_t at = text.find_first_of("<>"); at != std::string_view::npos; at = text.find_first_of("<>")) {
        comparison.terms.emplace_back(trimmed(text.substr(0, at)));
        comparison.rising.push_back(text[at] == '<');
        text.remove_prefix(at + (text.substr(at + 1).starts_with('=') ? 2 : 1));
    }
    comparison.terms.emplace_back(trimmed(text));
    return comparison;
}

/// "torque_ripple <= 5" would allow 500 %.
void refuse_bare_percentage(const MetricSpec& metric, const std::string& value) {
    const Expression expression(value);
    if (metric.unit == "%" && expression.literal_unit() == "" && expression.evaluate().value >= 1) {
        throw ValueError(fmt::format("{} is a share, and {} has no unit", metric.name, in_quotes(value)),
                         fmt::format("Write {} %.", value));
    }
}

void add_limit(const MetricSpec& metric, bool upper, const std::string& value, const Entry& item, Goals& goals) {
    refuse_bare_percentage(metric, value);
    const std::string name = metric.name + (upper ? ".max" : ".min");
    for (const Definition& earlier : goals.limit_values) {
        if (earlier.spec.name == name) {
            throw ValueError(fmt::format("{} has such a limit at line {} too", metric.name, earlier.where.line),
                             "Keep the tighter one.");
        }
    }
    goals.limits.push_back({metric.name, upper});
    goals.limit_values.push_back({"constraints", {.name = name, .unit = metric.unit}, item.where});
    goals.limit_values.back().given.emplace<std::string>(value);
    goals.uses.push_back({metric.name, item.where});
}

void read_constraint(const Entry& item, const std::vector<MetricSpec>& metrics, Goals& goals) {
    const auto [terms, rising] = split_comparison(plain_signs(item.text));
    if (terms.size() < 2 || terms.size() > 3 || std::ranges::count(terms, "") > 0 || terms[0].ends_with('=')) {
        throw ValueError("an entry is not a comparison of a metric with a value",
                         "Write a list of entries like: - winding_temperature <= 160 degC.");
    }
    const bool value_first = terms.size() == 3 || (!is_letter(terms[0][0]) && is_letter(terms[1][0]));
    const std::size_t middle = value_first ? 1 : 0;
    const MetricSpec& metric = metric_named(terms[middle], metrics);
    if (value_first) {
        add_limit(metric, !rising.front(), terms.front(), item, goals);
    }
    if (middle + 1 < terms.size()) {
        add_limit(metric, rising.back(), terms.back(), item, goals);
    }
}

}  // namespace

Goals read_goals(const Entry& root, const std::vector<MetricSpec>& metrics) {
    Goals goals;
    for (const auto& [key, read] : {std::pair{"objectives", &read_objective}, {"constraints", &read_constraint}}) {
        const Entry* section = root.find(key);
        for (const Entry& item : section == nullptr ? std::span<const Entry>() : section->items()) {
            try {
                read(item, metrics, goals);
            } catch (const ValueError& error) {
                throw error.at(item.where, key);
            }
        }
    }
    return goals;
}

}  // namespace fluxfront
