#include <fstream>
#include <iostream>
#include <limits>

#include <fmt/format.h>

#include "app/inputs.hpp"
#include "app/run_folder.hpp"
#include "optimizers/search.hpp"
#include "reports/front_csv.hpp"
#include "reports/input_reports.hpp"
#include "reports/run_report.hpp"

namespace fluxfront {
namespace {

/// run.log, which keeps what the terminal showed and every generation.
class RunLog {
public:
    explicit RunLog(const std::filesystem::path& path) : file_(path) {
        if (!file_) {
            throw InputError({path.string()}, "", "cannot be written", "Name another folder with --out.");
        }
    }

    void note(const std::string& text) { file_ << text << '\n' << std::flush; }

    void tell(const std::string& text) {
        note(text);
        std::cerr << text << '\n';
    }

    void progress(const SearchProgress& now) {
        constexpr double pause = 1;  // s, between lines on the terminal
        if (now.elapsed - last_told_ < pause && now.time_left > 0) {
            note(progress_line(now));
            return;
        }
        last_told_ = now.elapsed;
        tell(progress_line(now));
    }

private:
    std::ofstream file_;
    double last_told_ = -std::numeric_limits<double>::infinity();
};

/// Here the m of "15m" is minutes.
double time_limit_of(const std::string& text) {
    const bool minutes = located({}, "--time-limit", [&] { return Expression(text).literal_unit() == "m"; });
    return flag_value(minutes ? text + "in" : text,
                      {.name = "--time-limit", .unit = "s", .min = 1e-3, .help = "Write it like 90s, 15min or 8h."});
}

std::string closing_line(const SearchResult& result, const std::filesystem::path& folder) {
    if (result.front.empty()) {
        const std::string cause =
            result.stop == StopReason::all_failed && result.nearest_miss
                ? "Every design failed; the first because " + result.nearest_miss->evaluation.reason
                : "No design is feasible";
        return cause + ". The blocking constraints and the nearest miss follow.";
    }
    return fmt::format("The front is in {}. For one design: fluxfront evaluate {} --design {}",
                       (folder / "front.csv").string(), folder.string(), result.front[result.front.size() / 2].id);
}

}  // namespace

CommandResult run_optimize(const Arguments& arguments) {
    std::vector<std::string> overrides = arguments.overrides;
    if (arguments.seed) {
        overrides.push_back("optimizer.seed=" + *arguments.seed);
    }
    const auto time_limit = arguments.time_limit ? std::optional(time_limit_of(*arguments.time_limit)) : std::nullopt;
    const Problem problem(source_from_file(arguments.input, overrides));
    problem.require_search(search_algorithms());

    const std::filesystem::path folder = claim_run_folder(arguments, problem.name());
    RunLog log(folder / "run.log");
    log.tell(fmt::format("fluxfront {}: searching {} into {}", FLUXFRONT_VERSION, arguments.input, folder.string()));
    log.note("\n" + to_text(problem_report(problem).lines("overrides", overrides)));
    for (const std::string& warning : problem.warnings()) {
        log.tell("warning: " + warning);
    }

    const SearchResult result =
        run_search(problem, problem.settings(),
                   {arguments.threads, time_limit, folder / "run.sqlite", std::bind_front(&RunLog::progress, &log)});
    write_front_csv(folder / "front.csv", problem, result.front);
    const Record report = run_report(problem, result, folder);
    log.tell(closing_line(result, folder));
    log.note("\n" + to_text(report));
    return {report, result.front.empty() ? ExitCode::infeasible : ExitCode::done};
}

}  // namespace fluxfront
