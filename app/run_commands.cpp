#include <algorithm>
#include <iostream>

#include "app/run_folder.hpp"
#include "optimizers/diagnosis.hpp"
#include "optimizers/merge.hpp"
#include "optimizers/store/journal.hpp"
#include "problems/problem_file/problem.hpp"
#include "reports/front_csv.hpp"
#include "reports/run_report.hpp"

namespace fluxfront {

CommandResult run_status(const Arguments& arguments) {
    const std::filesystem::path folder = folder_of_run(arguments.input);
    const RunReader run(arguments.input);
    // Asked first: a run that ends meanwhile then shows its stop reason, and does not read as killed.
    const std::optional<std::string> writer = RunLock::holder(folder);
    const SearchResult result = result_of(run);
    return {status_report(run, result, folder, writer, Journal::count_records(Journal::path_for(run.file())))};
}

CommandResult run_merge(const Arguments& arguments) {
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
    const SearchResult result = result_of(merged);
    return {run_report(problem, result, folder.path()).lines("runs", arguments.files),
            result.front.empty() ? ExitCode::infeasible : ExitCode::done};
}

}  // namespace fluxfront
