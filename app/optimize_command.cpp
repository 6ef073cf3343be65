#include <fmt/format.h>

#include "app/inputs.hpp"
#include "app/run_folder.hpp"
#include "app/run_log.hpp"
#include "core/stop_signal.hpp"
#include "optimizers/search/search.hpp"
#include "optimizers/search/seeds.hpp"
#include "reports/inputs/input_reports.hpp"
#include "reports/page/run_page.hpp"
#include "reports/runs/front_csv.hpp"
#include "reports/runs/run_report.hpp"

namespace fluxfront {
namespace {

/// Here the m of "15m" is minutes.
std::optional<double> time_of(const std::optional<std::string>& text, const char* flag, double least) {
    if (!text) {
        return std::nullopt;
    }
    const bool minutes = located({}, flag, [&] { return Expression(*text).literal_unit() == "m"; });
    return flag_value(minutes ? *text + "in" : *text,
                      {.name = flag, .unit = "s", .min = least, .help = "Write it like 90s, 15min or 8h."});
}

std::vector<std::string> overrides_of(const Arguments& arguments) {
    std::vector<std::string> overrides = arguments.overrides;
    if (arguments.seed) {
        overrides.push_back("optimizer.seed=" + *arguments.seed);
    }
    return overrides;
}

Problem problem_to_search(const Arguments& arguments) {
    const std::vector<std::string> overrides = overrides_of(arguments);
    if (!RunReader::is_run(arguments.input)) {
        return problem_for_search(source_from_file(arguments.input, overrides));
    }
    const bool in_place = std::filesystem::is_directory(arguments.input) ||
                          std::filesystem::path(arguments.input).filename() == "run.sqlite";
    if (!arguments.resume || arguments.out || !in_place) {
        throw InputError({arguments.input}, "", "is a run",
                         "To go on with it, give its folder with --resume, and no --out.");
    }
    Problem problem(source_from_documents(RunReader(arguments.input).documents(), overrides));
    tell_stored_program(problem);
    return problem;
}

/// A run keeps its coil pitch, also where it is resumed from the problem file.
std::optional<Problem> with_stored_pitch(const Problem& problem, const Arguments& arguments) {
    const std::optional<std::filesystem::path> store = store_to_resume(arguments, problem.name());
    try {
        return store ? problem.with_pitch_of(RunReader(*store).documents()) : std::nullopt;
    } catch (const DatabaseError&) {
        return std::nullopt;  // the search names the damage
    }
}

void tell_workers(RunLog& log, const WorkerPool& pool, const SearchSettings& settings) {
    const int slots = pool.workers->slots();
    log.tell(fmt::format("on {} thread{}{}", slots, slots > 1 ? "s" : "",
                         pool.ranks > 1 ? fmt::format(" in {} ranks", pool.ranks) : ""));
    for (const auto& warning : {pool.warning, small_generation_warning(settings.islands, settings.population, slots)}) {
        if (warning) {
            log.tell("warning: " + *warning);
        }
    }
}

std::string closing_line(const SearchResult& result, const RunFolder& folder) {
    if (result.stop == StopReason::interrupted) {
        return fmt::format("Stopped by a signal. To go on: fluxfront optimize {} --resume", folder.path().string());
    }
    if (result.front.empty()) {
        const std::string cause =
            result.stop == StopReason::all_failed && result.nearest_miss
                ? "Every design failed; the first because " + result.nearest_miss->evaluation.reason
                : "No design is feasible" +
                      (result.recheck.evaluated > 0 ? " at " + result.fidelity + " fidelity" : "");
        return cause + ". The blocking constraints and the nearest miss follow.";
    }
    return fmt::format("Open {}. The front is in {}. For one design: fluxfront evaluate {} --design {}",
                       folder.page().string(), folder.front().string(), folder.path().string(),
                       result.front[result.front.size() / 2].id);
}

/// The front of the last checkpoint is small, and may fit where the store no longer does.
void salvage_front(const RunFolder& folder, const SearchOptions& options) {
    try {
        if (std::filesystem::exists(folder.store())) {
            write_front_csv(folder.front(), RunReader(folder.store()));
        }
    } catch (const std::runtime_error& error) {
        options.on_note(fmt::format("warning: {}", error.what()));
    }
}

/// Whatever stops the writing, such as a full disk, leaves a store that can be resumed.
SearchResult search_into(const RunFolder& folder, const Problem& problem, const SearchSettings& settings,
                         const SearchOptions& options, PageOptions page) {
    try {
        SearchResult result = run_search(problem, settings, options);
        const RunReader run(folder.store());
        write_front_csv(folder.front(), run);
        page.hurried = result.stop == StopReason::time_limit;
        write_run_page(folder.page(), run, page);
        return result;
    } catch (const InputError&) {
        throw;
    } catch (const std::runtime_error& error) {
        salvage_front(folder, options);
        throw std::runtime_error(
            std::string(error.what()) +
            "\nWhat the run has stored is safe. Mend the cause, and repeat the command with --resume.");
    }
}

}  // namespace

CommandResult run_optimize(const Arguments& arguments) {
    const StopSignals signals;
    return optimize_problem(problem_to_search(arguments), arguments);
}

CommandResult optimize_problem(const Problem& problem, const Arguments& arguments) {
    if (const std::optional<Problem> kept = with_stored_pitch(problem, arguments)) {
        return optimize_problem(*kept, arguments);
    }
    const std::optional<double> time_limit = time_of(arguments.time_limit, "--time-limit", 1e-3);
    const std::optional<double> interval = time_of(arguments.checkpoint_interval, "--checkpoint-interval", 0);
    problem.require_search(search_algorithms());
    SearchSettings settings = problem.settings();
    if (!arguments.resume) {  // earlier runs are read before any folder is made or cleared
        settings.start_designs = seed_designs(problem, settings);
        settings.start_runs.clear();
    }
    const WorkerPool pool = arguments.make_pool(problem, arguments.threads);

    const RunFolder folder(arguments, problem.name());
    RunLog log(folder.log());
    log.tell(
        fmt::format("fluxfront {}: searching {} into {}", FLUXFRONT_VERSION, arguments.input, folder.path().string()));
    log.note("\n" + to_text(problem_report(problem).lines("overrides", overrides_of(arguments))));
    for (const std::string& warning : problem.warnings()) {
        log.tell("warning: " + warning);
    }
    tell_workers(log, pool, problem.settings());

    const SearchResult result = search_into(
        folder, problem, settings,
        {.time_limit = time_limit,
         .store = folder.store(),
         .on_progress = std::bind_front(&RunLog::progress, &log),
         .on_note = std::bind_front(&RunLog::tell, &log),
         .workers = pool.workers.get(),
         .checkpoint_interval = interval.value_or(SearchOptions().checkpoint_interval)},
        {arguments.report_designs, pool.workers->local_threads(), false, std::bind_front(&RunLog::tell, &log)});
    const Record report = run_report(problem, result, folder.path());
    log.tell(closing_line(result, folder));
    log.note("\n" + to_text(report));
    return {report, result.stop == StopReason::interrupted ? ExitCode::resumable
                    : result.front.empty()                 ? ExitCode::infeasible
                                                           : ExitCode::done};
}

}  // namespace fluxfront
