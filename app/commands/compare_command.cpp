#include <algorithm>

#include <fmt/format.h>

#include "app/commands/flags.hpp"
#include "app/library/compare.hpp"
#include "core/input/text.hpp"
#include "core/stop_signal.hpp"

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
library::Overrides swept_values(const std::string& sweep) {
    const std::size_t sign = sweep.find('=');
    const std::vector<std::string> values = listed_values(sign == std::string::npos ? "" : sweep.substr(sign + 1));
    const std::string unit = written_unit(values.back()).value_or("");
    library::Overrides settings;
    for (const std::string& value : values) {
        const std::string whole =
            !unit.empty() && written_unit(value) == "" ? fmt::format("{} {}", value, unit) : value;
        if (value.empty() || sign == 0 || std::ranges::count(settings, whole, &library::Override::value) > 0) {
            throw InputError({}, "--sweep", in_quotes(sweep) + " is not a key with a list of different values",
                             "Write it like --sweep \"prices.ndfeb=40,70,100 /kg\".");
        }
        settings.push_back({sweep.substr(0, sign), whole});
    }
    return settings;
}

}  // namespace

CommandResult run_compare(const Arguments& arguments) {
    const StopSignals signals;
    const library::ComparisonResult result =
        library::compare({arguments.files.begin(), arguments.files.end()},
                         {.overrides = search_input(arguments).overrides,
                          .sweep = arguments.sweep ? swept_values(*arguments.sweep) : library::Overrides(),
                          .evaluations = arguments.evaluations,
                          .seeds = arguments.seeds,
                          .tie = arguments.tie ? std::optional(*arguments.tie / 100) : std::nullopt,
                          .force = arguments.force,
                          .destination = destination_of(arguments),
                          .threads = arguments.threads,
                          .report_designs = arguments.report_designs});
    if (!result.comparison) {
        log_info("To go on with the comparison, repeat the command with --resume.");
        return {Record().text("folder", result.folder).text("stop_reason", "interrupted"), ExitCode::resumable};
    }
    const bool any_front = std::ranges::any_of(result.comparison->settings, [](const ComparedSetting& setting) {
        return std::ranges::max(setting.runs, {}, &ComparedRun::front_size).front_size > 0;
    });
    return {comparison_report(*result.comparison).text("report", result.page()),
            any_front ? ExitCode::done : ExitCode::infeasible};
}

}  // namespace fluxfront
