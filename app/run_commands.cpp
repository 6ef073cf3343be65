#include <algorithm>
#include <iostream>

#include <fmt/format.h>

#include "app/inputs.hpp"
#include "app/run_folder.hpp"
#include "core/stop_signal.hpp"
#include "optimizers/search/diagnosis.hpp"
#include "optimizers/store/journal.hpp"
#include "optimizers/store/merge.hpp"
#include "problems/problem_file/problem.hpp"
#include "reports/page/run_page.hpp"
#include "reports/runs/front_csv.hpp"
#include "reports/runs/run_report.hpp"

namespace fluxfront {
namespace {

PageOptions page_options(const Arguments& arguments, bool running) {
    return {arguments.report_designs, arguments.threads, running,
            [](const std::string& note) { std::cerr << note << '\n'; }};
}

/// For each run that can have no part in the merged front.
std::vector<std::string> revision_warnings(const std::vector<std::string>& runs, int merged_revision) {
    std::vector<std::string> warnings;
    for (const std::string& run : runs) {
        if (const int revision = RunReader(run).revision(); revision < merged_revision) {
            warnings.push_back(fmt::format(
                "The model revisions differ: {0} has {1}, and the merged front {2}. Its designs are stored, but left "
                "off the front. To bring them in, merge again after: fluxfront optimize {0} --resume",
                run, revision, merged_revision));
        }
    }
    return warnings;
}

}  // namespace

CommandResult run_report_page(const Arguments& arguments) {
    const StopSignals signals;
    check_output(arguments.out, "--out", ".html");
    const RunReader run(arguments.input);
    const std::filesystem::path folder = folder_of_run(arguments.input);
    const std::string path = arguments.out.value_or(folder / "report.html");
    const WrittenPage page = write_run_page(path, run, page_options(arguments, RunLock::holder(folder).has_value()));
    Record report;
    report.text("report", path).count("designs", page.designs).count("designs_with_pictures", page.detailed);
    if (page.knee != 0) {
        report.count("knee", page.knee);
    }
    return {report.lines("warnings", page.warnings)};
}

CommandResult run_status(const Arguments& arguments) {
    const std::filesystem::path folder = folder_of_run(arguments.input);
    const RunReader run(arguments.input);
    // Asked first: a run that ends meanwhile then shows its stop reason, and does not read as killed.
    const std::optional<std::string> writer = RunLock::holder(folder);
    const SearchResult result = result_of(run);
    return {status_report(run, result, folder, writer, Journal::count_records(Journal::path_for(run.file())))};
}

CommandResult run_merge(const Arguments& arguments) {
    const StopSignals signals;
    return merge_into_folder(arguments);
}

CommandResult merge_into_folder(const Arguments& arguments) {
    const std::vector<std::filesystem::path> runs(arguments.files.begin(), arguments.files.end());
    const Problem problem(source_from_documents(RunReader(runs.front()).documents()));
    require_mergeable(runs, problem);
    for (const std::filesystem::path& run : runs) {
        if (std::error_code ignored;
            std::filesystem::equivalent(folder_of_run(run), arguments.out.value_or(""), ignored)) {
            throw InputError({run.string()}, "--out", "is one of the runs to merge", "Name a new folder.");
        }
        if (const std::optional<StopReason> stop = RunReader(run).stop_reason();
            !stop || stop == StopReason::interrupted) {
            std::cerr << "warning: " << run.string() << " is not finished; what it has stored so far is merged\n";
        }
    }
    const RunFolder folder(arguments, problem.name() + "-merged");
    merge_runs(runs, problem, problem.settings(), folder.store());
    const RunReader merged(folder.store());
    write_front_csv(folder.front(), merged);
    write_run_page(folder.page(), merged, page_options(arguments, false));
    const SearchResult result = result_of(merged);
    return {run_report(problem, result, folder.path(), revision_warnings(arguments.files, result.revision))
                .lines("runs", arguments.files),
            result.front.empty() ? ExitCode::infeasible : ExitCode::done};
}

}  // namespace fluxfront
