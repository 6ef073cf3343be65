#include "app/contenders.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "app/inputs.hpp"
#include "core/input/text.hpp"
#include "optimizers/search/budget.hpp"
#include "optimizers/search/search.hpp"
#include "optimizers/store/run_reader.hpp"
#include "problems/problem_file/document/overrides.hpp"
#include "problems/problem_file/sections/conditions.hpp"

namespace fluxfront {
namespace {

/// At the commas outside brackets.
std::vector<std::string> listed_values(std::string_view text) {
    std::vector<std::string> values(1);
    int depth = 0;
    for (const char c : text) {
        depth += std::string_view("([{").find(c) != std::string_view::npos   ? 1
                 : std::string_view(")]}").find(c) != std::string_view::npos ? -1
                                                                             : 0;
        if (c == ',' && depth == 0) {
            values.emplace_back();
        } else {
            values.back() += c;
        }
    }
    std::ranges::transform(values, values.begin(),
                           [](const std::string& value) { return std::string(trimmed(value)); });
    return values;
}

std::optional<std::string> written_unit(const std::string& value) {
    try {
        return Expression(value).literal_unit();
    } catch (const ValueError&) {
        return std::nullopt;  // a name, a file or a list
    }
}

/// In "40,70,100 /kg", the last unit holds for all.
std::vector<std::string> swept_settings(const std::string& sweep) {
    const std::size_t sign = sweep.find('=');
    const std::vector<std::string> values = listed_values(sign == std::string::npos ? "" : sweep.substr(sign + 1));
    const std::string unit = written_unit(values.back()).value_or("");
    std::vector<std::string> settings;
    for (const std::string& value : values) {
        const std::string setting =
            sweep.substr(0, sign + 1) + value + (!unit.empty() && written_unit(value) == "" ? " " + unit : "");
        if (value.empty() || sign == 0 || std::ranges::count(settings, setting) > 0) {
            throw InputError({}, "--sweep", in_quotes(sweep) + " is not a key with a list of different values",
                             "Write it like --sweep \"prices.ndfeb=40,70,100 /kg\".");
        }
        settings.push_back(setting);
    }
    return settings;
}

ProblemSource source_of(const std::string& input, const std::vector<std::string>& overrides) {
    return RunReader::is_run(input) ? source_from_documents(RunReader(input).documents(), overrides)
                                    : source_from_file(input, overrides);
}

long long common_budget(const Arguments& arguments) {
    long long most = 0;
    for (const std::string& input : arguments.files) {
        if (RunReader::is_run(input)) {
            most = std::max<long long>(most, RunReader(input).searched_evaluations());
        } else {
            const Problem problem(source_from_file(input, arguments.overrides));
            most = std::max(most, planned_evaluations(problem.variables(), problem.settings()).value_or(0));
        }
    }
    if (most == 0) {
        throw InputError({}, "--evaluations", "is missing, and no input fixes a number of evaluations",
                         "Give the budget of each search.");
    }
    return most;
}

Problem problem_on_budget(ProblemSource source, long long budget) {
    if (Entry* optimizer = source.root.find("optimizer")) {
        for (const char* key : {"generations", "time_limit", "stall"}) {
            optimizer->remove(key);
        }
    }
    apply_override(source.root, fmt::format("optimizer.evaluations={}", budget));
    Problem problem = problem_for_search(source);
    if (problem.variables().empty()) {  // a bought motor, say, whose front is one point
        apply_override(source.root, "optimizer.evaluations=1");
        problem = problem_for_search(std::move(source));
    }
    problem.require_search(search_algorithms());
    return problem;
}

/// By name; where names are alike, by input; and where those are too, by place.
void label_contenders(std::vector<Contender>& contenders) {
    const auto name_of = [](const Contender& one) { return one.problem.name(); };
    for (int place = 1; Contender & one : contenders) {
        one.label = std::ranges::count(contenders, name_of(one), name_of) == 1 ? name_of(one)
                    : std::ranges::count(contenders, one.input, &Contender::input) == 1
                        ? one.input
                        : fmt::format("{} ({})", one.input, place);
        ++place;
    }
}

std::string objectives_text(const Problem& problem) {
    std::vector<std::string> goals;
    for (const Objective& objective : problem.objectives()) {
        goals.push_back((objective.maximize ? "maximize " : "minimize ") + objective.metric);
    }
    std::ranges::sort(goals);
    return joined(goals, " and ");
}

void add_differences(const Contender& one, const Contender& other, std::vector<std::string>& decisive,
                     std::vector<std::string>& lesser) {
    std::vector<Disagreement> found = disagreements_between(one.problem, other.problem);
    if (objectives_text(one.problem) != objectives_text(other.problem)) {
        found.push_back({"objectives", objectives_text(one.problem), objectives_text(other.problem), true});
    }
    for (const Disagreement& difference : found) {
        std::vector<std::string>& lines = difference.decisive ? decisive : lesser;
        const std::string line = fmt::format("{} is {} in {}, but {} in {}", difference.key, difference.first,
                                             one.label, difference.second, other.label);
        if (std::ranges::count(lines, line) == 0) {
            lines.push_back(line);
        }
    }
}

void warn_of_idle_price(const Contest& contest, std::vector<std::string>& warnings) {
    const std::string key = lower_case(trimmed(split(contest.setting + "=", '=')[0]));
    for (const Contender& one : contest.contenders) {
        for (const std::string& grade : key.starts_with("prices.")
                                            ? grades_priced_apart(one.problem, key.substr(key.find('.') + 1))
                                            : std::set<std::string>()) {
            warnings.push_back(fmt::format(
                "{0} has a price of its own in {1}, which the sweep leaves as it is; --set prices.{0}=null removes it",
                grade, one.label));
        }
    }
}

/// Of the first problem's objectives that all have as a metric: a cost, then a loss, then the others.
std::vector<ComparedMetric> compared_metrics(const Contest& contest) {
    const Problem& first = contest.contenders.front().problem;
    std::vector<ComparedMetric> metrics;
    for (const Objective& objective : first.objectives()) {
        const auto has_it = [&](const Contender& one) {
            return std::ranges::count(one.problem.metrics(), objective.metric, &MetricSpec::name) > 0;
        };
        if (std::ranges::all_of(contest.contenders, has_it)) {
            metrics.push_back(
                {objective, std::ranges::find(first.metrics(), objective.metric, &MetricSpec::name)->unit});
        }
    }
    if (metrics.empty()) {
        throw InputError({contest.contenders.front().input}, "objectives", "none of them is a metric of all the others",
                         "Compare problems that share an objective.");
    }
    std::ranges::stable_sort(metrics, {}, [](const ComparedMetric& metric) {
        return metric.objective.metric.ends_with("cost") ? 0 : metric.objective.metric.ends_with("loss") ? 1 : 2;
    });
    return metrics;
}

}  // namespace

std::vector<Contest> read_contests(const Arguments& arguments) {
    if (arguments.files.size() < 2 && !arguments.sweep) {
        throw InputError({}, "", "there is nothing to compare " + in_quotes(arguments.files.at(0)) + " with",
                         "Name two problems or runs at least, or add --sweep.");
    }
    const auto to_search = [&](const std::string& input) { return arguments.sweep || !RunReader::is_run(input); };
    const bool searches = std::ranges::any_of(arguments.files, to_search);
    if (!searches && (!arguments.overrides.empty() || arguments.evaluations || arguments.seed || arguments.seeds > 1)) {
        throw InputError({}, "", "--set, --evaluations, --seed and --seeds cannot change finished runs",
                         "Leave them out, or name the problem files.");
    }
    const long long budget = arguments.evaluations ? *arguments.evaluations : searches ? common_budget(arguments) : 0;
    std::vector<Contest> contests;
    for (const std::string& setting :
         arguments.sweep ? swept_settings(*arguments.sweep) : std::vector<std::string>(1)) {
        std::vector<std::string> overrides = arguments.overrides;
        overrides.insert(overrides.end(), {setting, arguments.seed ? "optimizer.seed=" + *arguments.seed : ""});
        std::erase(overrides, "");
        Contest& contest = contests.emplace_back(Contest{setting});
        for (const std::string& input : arguments.files) {
            contest.contenders.push_back({input, "",
                                          to_search(input) ? problem_on_budget(source_of(input, overrides), budget)
                                                           : Problem(source_of(input, {})),
                                          to_search(input)});
            Contender& added = contest.contenders.back();
            for (int k = 0; added.to_search && arguments.seeds > 1 && k < arguments.seeds; ++k) {
                ProblemSource source = source_of(input, overrides);
                apply_override(source.root, fmt::format("optimizer.seed={}", added.problem.settings().seed + k));
                added.seeded.push_back(problem_on_budget(std::move(source), budget));
            }
        }
        label_contenders(contest.contenders);
    }
    return contests;
}

Comparison check_contests(const std::vector<Contest>& contests, bool force) {
    std::vector<std::string> decisive;
    std::vector<std::string> warnings;
    for (const Contest& contest : contests) {
        // Every pair, since two may disagree on a price that the first does not have.
        for (std::size_t i = 0; i < contest.contenders.size(); ++i) {
            for (const Contender& other : std::span(contest.contenders).subspan(i + 1)) {
                add_differences(contest.contenders[i], other, decisive, warnings);
            }
        }
    }
    if (!decisive.empty() && !force) {
        throw InputError({}, "", "these fronts would answer different questions:\n    " + joined(decisive, "\n    "),
                         "Make them agree, or add --force to compare them as they are.");
    }
    warnings.insert(warnings.begin(), decisive.begin(), decisive.end());
    warn_of_idle_price(contests.front(), warnings);
    const std::vector<ComparedMetric> metrics = compared_metrics(contests.front());
    return {metrics.front(), metrics[std::min<std::size_t>(1, metrics.size() - 1)], {}, warnings};
}

}  // namespace fluxfront
