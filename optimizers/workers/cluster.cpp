#include "optimizers/workers/cluster.hpp"

#include <cstdio>
#include <cstdlib>

#include <fmt/format.h>

#include "core/errors.hpp"
#include "core/input/text.hpp"
#include "core/stop_signal.hpp"
#include "optimizers/workers/launch.hpp"
#include "optimizers/workers/ranks.hpp"

namespace fluxfront {
namespace {

using Lead = std::function<int(const Recruiter&)>;

constexpr const char* timeout_variable = "FLUXFRONT_RANK_TIMEOUT";

/// None if the variable is set to something else than a time.
std::optional<Seconds> rank_patience() {
    const int seconds = std::getenv(timeout_variable) == nullptr ? 60 : environment_count(timeout_variable).value_or(0);
    return seconds > 0 ? std::optional(Seconds(seconds)) : std::nullopt;
}

int run_alone(const Lead& lead) {
    const Allowance allowance = own_allowance();
    return lead([&](const SearchProblem& problem, int threads) {
        return Staffing{thread_workers(problem, threads), 1, binding_warning({&allowance, 1}, threads)};
    });
}

/// The first task reports the failure. The others leave without one, lest the launcher end the first before it has
/// spoken.
int refuse_launch(const Launch& launch, const Lead& lead, const std::string& failure, const std::string& remedy) {
    return launch.rank > 0
               ? EXIT_SUCCESS
               : lead([&](const SearchProblem&, int) -> Staffing { throw InputError({}, "", failure, remedy); });
}

int run_rank(Transport& transport, Seconds patience, const HelloLetter& own, const ProblemMaker& make_problem,
             const Lead& lead) {
    int code = EXIT_SUCCESS;
    bool is_whole = false;
    try {
        Mailbox mailbox(transport, patience);
        if (transport.rank() == 0) {
            code = lead([&](const SearchProblem& problem, int threads) {
                return coordinate_ranks(mailbox, own, problem, threads);
            });
            dismiss_ranks(mailbox);
        } else {
            serve_coordinator(mailbox, own, make_problem);
        }
        is_whole = !mailbox.has_lost_any();
    } catch (const std::exception& error) {
        std::fputs(fmt::format("error on rank {}: {}\n", transport.rank(), error.what()).c_str(), stderr);
        code = EXIT_FAILURE;
    }
    is_whole ? transport.close(code) : transport.abort(code);
    return code;
}

int run_as_task(const Launch& launch, const std::string& command, const ProblemMaker& make_problem, const Lead& lead) {
    const StopSignals signals;
    const auto refuse = [&](const std::string& failure, const std::string& remedy) {
        return refuse_launch(launch, lead, fmt::format("started as {} tasks, but {}", launch.tasks, failure), remedy);
    };
    const std::optional<Seconds> patience = rank_patience();
    if (!patience) {
        return refuse(fmt::format("{} is {}", timeout_variable, in_quotes(std::getenv(timeout_variable))),
                      "Give it a whole number of seconds, such as 60.");
    }
    if (!built_with_mpi) {
        return refuse("this fluxfront is built without MPI", "Start one task, or install MPI and build again.");
    }
    if (!launch.connectable) {
        return refuse("srun gives them no way to reach each other",
                      "Give srun --mpi=pmix, or for MPICH --mpi=pmi2. `srun --mpi=list` shows what there is.");
    }
    const std::unique_ptr<Transport> transport = join_mpi(*patience);
    if (transport->ranks() != launch.tasks) {
        const int code = refuse(fmt::format("MPI counts {}", transport->ranks()),
                                "Use the mpirun of the MPI library that fluxfront is built with.");
        transport->close(code);
        return code;
    }
    return run_rank(*transport, *patience, {command, own_allowance()}, make_problem, lead);
}

}  // namespace

int run_on_cluster(const std::string& command, const ProblemMaker& make_problem, const Lead& lead) {
    const std::optional<Launch> launch = detect_launch();
    return launch && launch->tasks > 1 ? run_as_task(*launch, command, make_problem, lead) : run_alone(lead);
}

std::optional<std::string> small_generation_warning(int islands, int population, int slots) {
    // A thread idles for about 0.7 of a design at the end of a generation: 15 % of the time with four, 8 % with eight.
    constexpr int fewest_per_slot = 4;
    constexpr int ample_per_slot = 8;
    if (slots == 1 || islands * population >= fewest_per_slot * slots) {
        return std::nullopt;
    }
    return fmt::format(
        "a generation of {} designs is too small to keep {} threads busy. Set optimizer.population to {}, which gives "
        "each {} designs, or use at most {}.",
        islands * population, slots, (ample_per_slot * slots + islands - 1) / islands, ample_per_slot,
        std::max(1, islands * population / fewest_per_slot));
}

}  // namespace fluxfront
