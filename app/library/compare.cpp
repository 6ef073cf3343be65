#include "app/library/compare.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "app/library/contenders.hpp"
#include "app/library/optimize.hpp"
#include "app/library/option_checks.hpp"
#include "core/input/text.hpp"
#include "core/log/log.hpp"
#include "core/stop_signal.hpp"
#include "models/topologies/external/own_model.hpp"
#include "optimizers/search/diagnosis.hpp"
#include "optimizers/store/run_reader.hpp"
#include "reports/records/output_file.hpp"
#include "reports/runs/front_warnings.hpp"

namespace fluxfront::library {
namespace {

/// Gives the fronts of the single searches, where several are merged into the folder.
std::vector<Front> search_contender(const Contender& contender, const std::filesystem::path& folder,
                                    const CompareOptions& options) {
    if (RunReader::is_run(contender.input.path)) {
        log_stored_program(contender.problem);
    }
    OptimizeOptions search{.destination = {folder, options.destination.if_present},
                           .threads = options.threads,
                           .report_designs = options.report_designs,
                           .on_progress = options.on_progress};
    if (contender.seeded.empty()) {
        optimize(contender.problem, contender.input, search);
        return {};
    }
    search.report_designs = 0;  // the merged run has the pictures
    std::vector<std::filesystem::path> runs;
    std::vector<Front> fronts;
    for (const Problem& problem : contender.seeded) {
        const std::string seed = std::to_string(problem.settings().seed);
        ProblemInput origin = contender.input;
        origin.overrides.push_back({"optimizer.seed", seed});
        search.destination.folder = runs.emplace_back(folder.string() + "-seed-" + seed);
        optimize(problem, origin, search);
        if (stop_requested()) {
            return {};
        }
        fronts.push_back(RunReader(runs.back()).front());
    }
    const bool replaces = options.destination.if_present != IfPresent::refuse;
    merge(runs, {{folder, replaces ? IfPresent::overwrite : IfPresent::refuse}, options.report_designs});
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

}  // namespace

ComparisonResult compare(const std::vector<std::filesystem::path>& inputs, const CompareOptions& options) {
    check_range(options.seeds, {.name = "--seeds", .min = 1});
    check_range(options.tie, {.name = "--tie", .unit = "%", .min = 0, .max = 100});
    const std::vector<Contest> contests = read_contests(inputs, options);
    Comparison comparison = check_contests(contests, options.force);
    log_warnings(comparison.warnings);
    const std::size_t logged = comparison.warnings.size();

    const std::filesystem::path folder = output_folder(options.destination, "compare");
    for (const Contest& contest : contests) {
        TieRule& tie = comparison.settings.emplace_back(ComparedSetting{contest.setting}).tie;
        tie.margin = options.tie.value_or(tie.margin);
        const std::filesystem::path group =
            contest.setting.empty()
                ? folder
                : folder / fmt::format("{}-{}", comparison.settings.size(), safe_file_name(contest.setting));
        for (int place = 1; const Contender& contender : contest.contenders) {
            const std::filesystem::path run =
                group / fmt::format("{}-{}", place++, safe_file_name(contender.problem.name()));
            tie.searches.push_back(contender.to_search ? search_contender(contender, run, options)
                                                       : std::vector<Front>());
            if (stop_requested()) {
                return {.folder = folder};
            }
            add_run(comparison, contender, contender.to_search ? run : contender.input.path);
        }
        warn_of_budgets(comparison);
        warn_of_revisions(comparison, contest);
    }
    log_warnings(std::span(comparison.warnings).subspan(logged));
    ComparisonResult result{folder, comparison};
    write_whole(result.table(), comparison_csv(comparison));
    write_whole(result.page(), comparison_page(comparison));
    return result;
}

}  // namespace fluxfront::library
