#include "problems/problem_file/goals/goals.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "problems/problem_file/document/inequality.hpp"
#include "problems/problem_file/goals/shown_unit.hpp"

namespace fluxfront {
namespace {

std::vector<std::string> names_in_metrics(const Entry& root) {
    std::vector<std::string> names;
    if (const Entry* section = root.find("metrics")) {
        std::ranges::transform(section->members("metrics"), std::back_inserter(names), &Entry::key);
    }
    return names;
}

std::span<const Entry> items_under(const Entry& root, const char* key) {
    return root.find(key) == nullptr ? std::span<const Entry>() : root.find(key)->items();
}

/// The term that is limited: the middle one, else the first that reads a metric, else the first that reads a name.
std::size_t subject_among(const std::vector<std::string>& terms, const GoalNames& names) {
    if (terms.size() == 3) {
        return 1;
    }
    if (names.is_metric(terms[0]) || names.reads_a_metric(terms[0], Precedence::keys)) {
        return 0;
    }
    return names.is_metric(terms[1]) || names.reads_a_metric(terms[1], Precedence::metrics) ||
                   names.parse(terms[0]).names().empty()
               ? 1
               : 0;
}

std::string described(const Quantity& kind) {
    return suits("K", kind) ? "a difference of temperature" : describe(kind.dimension);
}

}  // namespace

GoalReader::GoalReader(const Entry& root, const Topology& topology, const std::vector<std::string>& points,
                       std::vector<Definition>& keys)
    : keys_(keys),
      goals_{.named_metrics = names_in_metrics(root)},
      names_(topology, points, goals_.named_metrics, keys),
      formulas_(root.find("metrics"), names_) {
    for (const Entry& item : items_under(root, "objectives")) {
        located(item.where, "objectives", [&] { read_objective(item); });
    }
    for (const Entry& item : items_under(root, "constraints")) {
        located(item.where, "constraints", [&] { read_constraint(item); });
    }
}

std::string GoalReader::read_subject(const std::string& text, const Entry& item, const std::string& section) {
    const std::optional<std::string> base = names_.base_of_worst_case(text);
    const std::string metric = formulas_.metric_for(base.value_or(text), Precedence::metrics, item.where, section);
    return base ? text : metric;
}

void GoalReader::note_worst_case(const std::string& metric, bool highest, const SourceLocation& where) {
    if (const std::optional<std::string> base = names_.base_of_worst_case(metric)) {
        worst_uses_.push_back({*base, highest, where});
    }
}

void GoalReader::read_objective(const Entry& item) {
    const bool pair = item.kind == Entry::Kind::map && item.children.size() == 1;  // minimize: mass
    const std::string text = pair ? item.children[0].key + " " + item.children[0].text : item.scalar("objectives");
    const std::size_t space = std::min(text.find_first_of(" \t"), text.size());
    const std::string verb = replaced(lower_case(text.substr(0, space)), "ise", "ize");
    const std::string term(trimmed(text.substr(space)));
    if (verb != "minimize" && verb != "maximize") {
        throw ValueError(in_quotes(text) + " does not start with minimize or maximize",
                         "Write it like: minimize cycle_loss.");
    }
    if (term.empty()) {
        throw ValueError("nothing follows " + verb, "Write it like: minimize cycle_loss.");
    }
    const std::string metric = read_subject(term, item, "objectives");
    if (std::ranges::count(goals_.objectives, metric, &Objective::metric) > 0) {
        throw ValueError(metric + " is an objective twice", "Keep one of the two.");
    }
    goals_.objectives.push_back({metric, verb == "maximize"});
    note_worst_case(metric, verb == "minimize", item.where);
}

void GoalReader::read_constraint(const Entry& item) {
    const std::optional<Inequality> read = read_inequality(item.text);
    if (!read) {
        throw ValueError("an entry is not a comparison of a metric with a value",
                         "Write a list of entries like: - winding_temperature <= 160 degC.");
    }
    const std::size_t subject = subject_among(read->terms, names_);
    const std::string metric = read_subject(read->terms[subject], item, "constraints");
    for (std::size_t bound = 0; bound < read->terms.size(); ++bound) {
        if (bound != subject) {
            add_limit(metric, read->is_upper(bound, subject), read->terms[bound], item.where);
        }
    }
}

void GoalReader::add_limit(const std::string& metric, bool upper, const std::string& bound,
                           const SourceLocation& where) {
    const std::optional<std::string> worst_base = names_.base_of_worst_case(metric);
    const std::optional<Expression> value = names_.parse_if_only_keys(bound);
    const Limit limit{metric, upper, 0,
                      value ? "" : formulas_.metric_for(bound, Precedence::keys, where, "constraints")};
    if (!value && worst_base) {
        throw ValueError(metric + " is set against a metric",
                         "Write the difference of the two as an entry NAME of metrics, and limit worst_NAME.");
    }
    for (std::size_t i = 0; i < goals_.limits.size(); ++i) {
        if (const Limit& other = goals_.limits[i];
            other.metric == metric && other.upper == upper && other.bound == limit.bound) {
            throw ValueError(fmt::format("{} has such a limit at line {} too", metric, bounds_[i].where.line),
                             "Keep the tighter one.");
        }
    }
    const std::string measured = worst_base.value_or(metric);
    const std::string key = value ? metric + (upper ? ".max" : ".min") : "";
    if (value) {
        const std::vector<MetricSpec> specs = formulas_.specs();
        Definition& definition = keys_.emplace_back(Definition{"constraints", {.name = key}, where});
        definition.spec.unit = std::ranges::find(specs, measured, &MetricSpec::name)->unit;
        definition.given.emplace<std::string>(bound);
        definition.any_dimension = formulas_.is_formula(measured);
        formulas_.prefer_unit(measured, value->literal_unit().value_or(""));
    }
    goals_.limits.push_back(limit);
    goals_.limit_keys.push_back(key);
    bounds_.push_back({where, measured, bound, value && value->literal_unit() == "" && value->evaluate().value >= 1});
    note_worst_case(metric, upper, where);
}

void GoalReader::check_bound(std::size_t limit, const ValueGraph& keys, std::span<const double> start) const {
    const WrittenBound& written = bounds_[limit];
    const std::string& unit = std::ranges::find(goals_.specs, written.measured, &MetricSpec::name)->unit;
    if (unit == "%" && written.is_bare_number) {  // "torque_ripple <= 5" would allow 500 %
        throw ValueError(
            fmt::format("{} is a share, and {} has no unit", goals_.limits[limit].metric, in_quotes(written.text)),
            fmt::format("Write {} %.", written.text));
    }
    const std::string& key = goals_.limit_keys[limit];
    if (!key.empty() && !formulas_.is_formula(written.measured)) {
        return;  // the graph has checked it
    }
    const Quantity subject = formulas_.kind_of(written.measured);
    const Quantity bound =
        key.empty() ? formulas_.kind_of(goals_.limits[limit].bound) : kind_of_key("constraints." + key, keys, start);
    if (!key.empty() && suits(unit, subject) && std::isfinite(bound.value)) {
        value_as(bound, unit, written.text);  // which knows the usual slips
    }
    const bool in_kelvin = !key.empty() && subject.reading;  // as in 430 K
    if (subject.dimension != bound.dimension || (subject.reading != bound.reading && !in_kelvin)) {
        throw ValueError(fmt::format("{} is {}, but {} is {}", in_quotes(written.measured), described(subject),
                                     in_quotes(written.text), described(bound)),
                         "Compare like with like.");
    }
}

void GoalReader::take_worst_metrics(bool has_tolerances) {
    std::vector<WorstMetric>& taken = goals_.worst_metrics;
    for (const WorstUse& use : worst_uses_) {
        const WorstMetric metric{*std::ranges::find(goals_.specs, use.base, &MetricSpec::name), use.highest};
        if (!has_tolerances) {
            throw InputError(use.where, metric.spec().name, "needs a section `tolerances`",
                             "Add one, like tolerances: {air_gap: 0.05 mm}.");
        }
        const auto known = std::ranges::find(taken, use.base, [](const WorstMetric& one) { return one.base.name; });
        if (known == taken.end()) {
            taken.push_back(metric);
            goals_.specs.push_back(metric.spec());
        } else if (known->highest != use.highest) {
            throw InputError(use.where, metric.spec().name, "is to be both low and high, so it has no worst side",
                             fmt::format("Use {} for one of the two.", use.base));
        }
    }
}

Goals GoalReader::finish(const ValueGraph& keys, std::span<const double> start, bool has_tolerances) {
    formulas_.settle(keys, start);
    goals_.specs = formulas_.specs();
    goals_.uses = formulas_.uses();
    goals_.added_metrics = std::make_shared<const AddedMetrics>(formulas_.added());
    for (std::size_t limit = 0; limit < bounds_.size(); ++limit) {
        located(bounds_[limit].where, "constraints", [&] { check_bound(limit, keys, start); });
    }
    take_worst_metrics(has_tolerances);
    return goals_;
}

}  // namespace fluxfront
