// Stored runs. Each is given by its folder or its run.sqlite.

#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "app/library/run_folder.hpp"
#include "optimizers/store/run_reader.hpp"
#include "problems/problem_file/problem.hpp"
#include "reports/page/run_page.hpp"

namespace fluxfront::library {

/// A run as of its last checkpoint.
struct OpenedRun {
    RunReader store;  ///< gives its variables, its metrics and every design
    std::filesystem::path folder;
    std::optional<std::string> writer;  ///< the process that searches it now
    SearchResult result;
    int pending_evaluations = 0;  ///< done since that checkpoint
};

/// Live or finished. Changes nothing, and starts no user's program.
OpenedRun open_run(const std::filesystem::path& run);

struct ReportOptions {
    std::optional<std::filesystem::path> file;  ///< by default report.html in the run folder
    std::optional<int> designs;                 ///< how many get pictures
    int threads = 0;
};

struct WrittenReport {
    std::filesystem::path file;
    WrittenPage page;
};

WrittenReport write_report(const std::filesystem::path& run, const ReportOptions& options = {});

/// A run folder that has just been written.
struct WrittenRun {
    Problem problem;
    std::filesystem::path folder;
    SearchResult result;
    std::vector<std::string> warnings;  ///< of merged runs that have no part in the front
};

struct MergeOptions {
    Destination destination;
    std::optional<int> report_designs;
};

/// Joins runs of one problem into a new one.
WrittenRun merge(const std::vector<std::filesystem::path>& runs, const MergeOptions& options = {});

}  // namespace fluxfront::library
