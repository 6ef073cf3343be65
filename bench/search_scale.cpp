// How time and memory grow with the evaluations of a problem that costs nothing, with the default settings on one
// thread. A run does what `optimize` does, but for the report: journal, store, front.csv and the JSON summary. Usage:
// search_scale [EVALUATIONS...]

#include <chrono>

#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "optimizers/search/search.hpp"
#include "reports/runs/front_csv.hpp"
#include "reports/runs/run_report.hpp"
#include "tests/optimizers/standard_problems.hpp"
#include "tests/support/scratch_folder.hpp"

namespace fluxfront {
namespace {

double seconds_since(std::chrono::steady_clock::time_point began) {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
}

void print_row(const SearchProblem& problem, int evaluations) {
    const test::ScratchFolder folder;
    const SearchOptions options{.threads = 1, .store = folder.path() / "run.sqlite"};
    const auto began = std::chrono::steady_clock::now();
    double seconds = 0;
    int front_size = 0;
    {
        const SearchResult result = run_search(problem, {.evaluations = evaluations}, options);
        write_front_csv(folder.path() / "front.csv", RunReader(options.store));
        folder.write("summary.json", to_json(run_report(problem, result, folder.path())));
        seconds = seconds_since(began);
        front_size = result.progress.front_size;
    }
    run_search(problem, {.evaluations = evaluations}, options);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    fmt::print("| {} | {} | {} | {:.1f} s | {:.1f} s | {} MB | {} MB |\n", problem.name(), evaluations, front_size,
               seconds, seconds_since(began) - seconds, usage.ru_maxrss / 1000,
               std::filesystem::file_size(options.store) / 1'000'000);
    std::fflush(stdout);
}

}  // namespace
}  // namespace fluxfront

int main(int argc, char** argv) try {
    using namespace fluxfront;
    std::vector<int> sizes(argc - 1);
    std::transform(argv + 1, argv + argc, sizes.begin(), [](const char* text) { return std::max(1, std::atoi(text)); });
    fmt::print("| problem | evaluations | front | time | time to resume | peak memory | store |\n");
    std::fflush(stdout);
    for (const test::FormulaProblem& problem :
         {test::from_pagmo("ZDT1", pagmo::zdt(1, 10)), test::from_pagmo("DTLZ2", pagmo::dtlz(2, 12, 3))}) {
        for (const int evaluations : sizes.empty() ? std::vector{100'000, 1'000'000} : sizes) {
            if (fork() == 0) {  // for a peak of its own
                print_row(problem, evaluations);
                return 0;
            }
            if (int status = 0; wait(&status) < 0 || status != 0) {
                return 1;
            }
        }
    }
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
}
