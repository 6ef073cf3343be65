#include "problems/problem_file/goals/goal_names.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "models/topologies/external/own_model.hpp"
#include "problems/evaluation/metrics.hpp"
#include "problems/evaluation/point_metrics.hpp"
#include "problems/evaluation/worst_case.hpp"

namespace fluxfront {

GoalNames::GoalNames(const Topology& topology, std::vector<std::string> points, std::vector<std::string> named,
                     std::vector<Definition>& keys)
    : declared_(metrics_of(topology)),
      has_duty_(!gives_metrics_only(topology)),
      points_(std::move(points)),
      named_(std::move(named)),
      keys_(&keys) {}

std::optional<Metric> GoalNames::measured_on_request(std::string_view name) const {
    if (!has_duty_ || std::ranges::count(declared_, name, &MetricSpec::name) > 0) {
        return std::nullopt;
    }
    const std::size_t dot = name.rfind('.');
    if (dot == std::string_view::npos) {
        return harmonic_metric(name);
    }
    const auto point = std::ranges::find(points_, name.substr(0, dot));
    return point == points_.end() ? std::nullopt
                                  : named_point_metric(*point, point - points_.begin(), name.substr(dot + 1));
}

bool GoalNames::is_named_by_user(std::string_view name) const {
    return std::ranges::count(named_, name) > 0;
}

bool GoalNames::is_built_in(std::string_view name) const {
    return std::ranges::count(declared_, name, &MetricSpec::name) > 0 || measured_on_request(name);
}

bool GoalNames::is_metric(std::string_view name) const {
    return is_named_by_user(name) || is_built_in(name);
}

std::optional<std::string> GoalNames::base_of_worst_case(std::string_view name) const {
    if (!name.starts_with(WorstMetric::prefix) || is_metric(name)) {
        return std::nullopt;
    }
    const std::string base(name.substr(WorstMetric::prefix.size()));
    return is_metric(base) ? std::optional(base) : std::nullopt;
}

Definition* GoalNames::key(std::string_view name, Precedence precedence) const {
    for (const char* prefix : {"", "constraints.", "machine."}) {
        const auto found = std::ranges::find(*keys_, prefix + std::string(name), &Definition::path);
        if (found == keys_->end()) {
            continue;
        }
        const bool has_value = found->is_given() || !found->spec.default_value.empty();
        const bool wins = found->section.empty() || (precedence == Precedence::keys && has_value) || !is_metric(name);
        return wins ? &*found : nullptr;
    }
    return nullptr;
}

Expression GoalNames::parse(const std::string& text) const {
    try {
        return Expression(text, [&](std::string_view word) {
            return is_metric(word) || key(word, Precedence::keys) != nullptr || std::ranges::count(points_, word) > 0;
        });
    } catch (const ValueError&) {
        const std::vector<std::string> words = split(text, ' ');
        if (words.size() == 3 && words[1] == "at") {
            throw ValueError("unknown metric " + in_quotes(text),
                             fmt::format("At a point of the duty, write {}.{}.", words[2], words[0]));
        }
        if (is_metric(joined(words, "_"))) {
            throw ValueError("unknown metric " + in_quotes(text), "Did you mean " + joined(words, "_") + "?");
        }
        throw;
    }
}

std::optional<Expression> GoalNames::parse_if_only_keys(const std::string& text) const {
    const auto is_key = [&](std::string_view word) {
        // A limit's value is a key too, as mass.max is, and it may be written further down.
        return key(word, Precedence::keys) != nullptr || word.ends_with(".max") || word.ends_with(".min");
    };
    try {
        const Expression expression(text, is_key);
        return std::ranges::all_of(expression.names(), is_key) ? std::optional(expression) : std::nullopt;
    } catch (const ValueError&) {
        return std::nullopt;
    }
}

bool GoalNames::reads_a_metric(const std::string& text, Precedence precedence) const {
    if (precedence == Precedence::keys && parse_if_only_keys(text)) {
        return false;
    }
    const Expression expression = parse(text);
    return std::ranges::any_of(expression.names(), [&](const std::string& name) {
        return key(name, precedence) == nullptr && (is_metric(name) || base_of_worst_case(name));
    });
}

void GoalNames::require_free(const std::string& name) const {
    if (!is_identifier(name)) {
        throw ValueError("is no name", "A metric's name is made of letters, digits and _, and starts with a letter.");
    }
    const auto refuse_if = [](bool taken, const std::string& by) {
        if (taken) {
            throw ValueError("clashes with " + by, "Rename your metric.");
        }
    };
    refuse_if(is_built_in(name), "a metric of that name");
    if (const Definition* same = key(name, Precedence::keys)) {
        refuse_if(true, same->section.empty() ? "variables." + name : same->path());
    }
    refuse_if(name.starts_with(WorstMetric::prefix), "the names worst_METRIC");
    refuse_if(is_one_of(name, "pi id fidelity level run wins"), "a constant, or a column of the results");
}

std::string GoalNames::likely_name(std::string_view word) const {
    std::vector<std::string> names = named_;
    std::ranges::transform(declared_, std::back_inserter(names), &MetricSpec::name);
    if (std::string metric = likely_meant(word, names); !metric.empty()) {
        return metric;
    }
    names.clear();
    for (const Definition& key : *keys_) {
        names.push_back(key.section == "machine" && !word.starts_with("machine.") ? key.spec.name : key.path());
    }
    return likely_meant(word, names);
}

void GoalNames::refuse_unknown(const std::string& name) const {
    const std::size_t dot = name.rfind('.');
    const std::string group = dot == std::string::npos ? "" : name.substr(0, dot);
    const std::string last = name.substr(group.empty() ? 0 : dot + 1);
    const std::vector<std::string> quantities = quantities_of_a_point();
    const std::string listed = "`fluxfront describe` lists the metrics.";
    if (std::ranges::count(points_, group) > 0) {
        const std::string meant = likely_meant(last, quantities);
        throw ValueError("a point has no metric " + in_quotes(last),
                         meant.empty() ? listed : fmt::format("Did you mean {}.{}?", group, meant));
    }
    const bool of_a_point = has_duty_ && std::ranges::count(quantities, last) > 0;
    const std::string meant = likely_name(name);
    if (of_a_point && !group.empty() && meant.empty()) {
        throw ValueError("duty.points has no point " + in_quotes(group),
                         points_.empty() ? "Add one of that name." : suggest(group, points_));
    }
    const bool lacks_point = of_a_point && group.empty() && !points_.empty();
    throw ValueError((group.empty() ? "unknown metric " : "unknown metric or key ") + in_quotes(name),
                     lacks_point     ? fmt::format("At a point of the duty, write {}.{}.", points_.front(), name)
                     : meant.empty() ? listed
                                     : "Did you mean " + meant + "?");
}

}  // namespace fluxfront
