#include <algorithm>
#include <iostream>
#include <set>

#include <fmt/format.h>

#include "app/contenders.hpp"
#include "app/inputs.hpp"
#include "app/run_folder.hpp"
#include "core/input/text.hpp"
#include "core/stop_signal.hpp"
#include "models/topologies/external/own_model.hpp"
#include "optimizers/search/diagnosis.hpp"
#include "optimizers/store/run_reader.hpp"
#include "reports/records/output_file.hpp"
#include "reports/runs/front_warnings.hpp"

namespace fluxfront {
namespace {

/// Gives the fronts of the single searches, where several are merged into the folder.
std::vector<Front> search_contender(const Contender& contender, const Contest& contest,
                                    const std::filesystem::path& folder, Arguments arguments) {
    if (RunReader::is_run(contender.input)) {
        tell_stored_program(contender.problem);
    }
    arguments.input = contender.input;
    arguments.out = folder;
    if (!contest.setting.empty()) {
        arguments.overrides.push_back(contest.setting);
    }
    arguments.make_pool = [](const SearchProblem& problem, int threads) {
        return WorkerPool{thread_workers(problem, threads)};
    };
    if (contender.seeded.empty()) {
        optimize_problem(contender.problem, arguments);
        return {};
    }
    Arguments merging{.out = folder,
                      .overwrite = arguments.overwrite || arguments.resume,
                      .report_designs = arguments.report_designs};
    arguments.report_designs = 0;  // the merged run has the pictures
    std::vector<Front> fronts;
    for (const Problem& problem : contender.seeded) {
        arguments.seed = std::to_string(problem.settings().seed);
        arguments.out = merging.files.emplace_back(fmt::format("{}-seed-{}", folder.string(), problem.settings().seed));
        optimize_problem(problem, arguments);
        if (stop_requested()) {
            return {};
        }
        fronts.push_back(RunReader(merging.files.back()).front());
    }
    merge_into_folder(merging);
    return fronts;
}

void add_run(Comparison& comparison, const Contender& contender, const std::filesystem::path& folder) {
    const SearchResult result = result_of(RunReader(folder));
    ComparedSetting& setting = comparison.settings.back();
    setting.runs.push_back({contender.label, contender.problem.topology().name, folder, result.progress.evaluations,
                            result.progress.front_size, result.fidelity, result.recheck.evaluated > 0,
                            result.revision});
    for (const EvaluatedDesign& design : setting.fronts.emplace_back(result.front)) {
        for (const std::string& metric : {comparison.first.objective.metric, comparison.second.objective.metric}) {
            if (!design.evaluation.metrics.contains(metric)) {
                throw InputError({folder.string()}, "", "its designs were not evaluated for " + metric,
                                 "Search it with that objective.");
            }
        }
    }
    if (!result.stop || result.stop == StopReason::interrupted) {
        comparison.warnings.push_back(contender.label + " is not finished");
    }
    for (const std::string& warning : front_warnings(result, contender.problem.revision(), folder)) {
        comparison.warnings.push_back(fmt::format("{}: {}", contender.label, warning));
    }
}

void warn_of_revisions(Comparison& comparison, const Contest& contest) {
    std::set<int> revisions;
    std::vector<std::string> parts;
    for (std::size_t i = 0; const ComparedRun& run : comparison.settings.back().runs) {
        if (!gives_metrics_only(contest.contenders[i++].problem.topology())) {
            revisions.insert(run.revision);
            parts.push_back(fmt::format("{} has {}", run.label, run.revision));
        }
    }
    if (revisions.size() > 1) {
        comparison.warnings.push_back("the model revisions differ, which may account for a lead: " + joined(parts));
    }
}

void warn_of_budgets(Comparison& comparison) {
    constexpr double tolerated = 1.25;
    const std::vector<ComparedRun>& runs = comparison.settings.back().runs;
    // A fixed design has had all the search that it can use.
    const ComparedRun least = std::ranges::min(
        runs, {}, [](const ComparedRun& run) { return std::pair(run.evaluations == 1, run.evaluations); });
    const ComparedRun most = std::ranges::max(runs, {}, &ComparedRun::evaluations);
    if (most.evaluations > tolerated * least.evaluations) {
        comparison.warnings.push_back(fmt::format("{} had {} evaluations, but {} only {}", most.label, most.evaluations,
                                                  least.label, least.evaluations));
    }
}

void tell_warnings(const Comparison& comparison, std::size_t first) {
    for (const std::string& warning : std::span(comparison.warnings).subspan(first)) {
        std::cerr << "warning: " << warning << '\n';
    }
}

}  // namespace

CommandResult run_compare(const Arguments& arguments) {
    const StopSignals signals;
    const std::vector<Contest> contests = read_contests(arguments);
    Comparison comparison = check_contests(contests, arguments.force);
    tell_warnings(comparison, 0);
    const std::size_t told = comparison.warnings.size();

    const std::filesystem::path folder = output_folder(arguments, "compare");
    for (const Contest& contest : contests) {
        TieRule& tie = comparison.settings.emplace_back(ComparedSetting{contest.setting}).tie;
        tie.margin = arguments.tie ? *arguments.tie / 100 : tie.margin;
        const std::filesystem::path group =
            contest.setting.empty()
                ? folder
                : folder / fmt::format("{}-{}", comparison.settings.size(), safe_file_name(contest.setting));
        for (int place = 1; const Contender& contender : contest.contenders) {
            const std::filesystem::path run =
                group / fmt::format("{}-{}", place++, safe_file_name(contender.problem.name()));
            tie.searches.push_back(contender.to_search ? search_contender(contender, contest, run, arguments)
                                                       : std::vector<Front>());
            if (stop_requested()) {
                std::cerr << "To go on with the comparison, repeat the command with --resume.\n";
                return {Record().text("folder", folder).text("stop_reason", "interrupted"), ExitCode::resumable};
            }
            add_run(comparison, contender, contender.to_search ? run : std::filesystem::path(contender.input));
        }
        warn_of_budgets(comparison);
        warn_of_revisions(comparison, contest);
    }
    tell_warnings(comparison, told);
    write_whole(folder / "compare.csv", comparison_csv(comparison));
    write_whole(folder / "compare.html", comparison_page(comparison));
    const bool any_front = std::ranges::any_of(comparison.settings, [](const ComparedSetting& setting) {
        return std::ranges::max(setting.runs, {}, &ComparedRun::front_size).front_size > 0;
    });
    return {comparison_report(comparison).text("report", folder / "compare.html"),
            any_front ? ExitCode::done : ExitCode::infeasible};
}

}  // namespace fluxfront
