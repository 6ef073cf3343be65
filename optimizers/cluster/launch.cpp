#include "optimizers/cluster/launch.hpp"

#include <charconv>
#include <cstdlib>
#include <string_view>

namespace fluxfront {
namespace {

bool is_in_environment(const char* name) {
    return std::getenv(name) != nullptr;
}

std::optional<Launch> launch_told_by(const char* rank_variable, const char* tasks_variable) {
    const std::optional<int> rank = environment_count(rank_variable);
    const std::optional<int> tasks = environment_count(tasks_variable);
    return rank && tasks && *rank < *tasks ? std::optional(Launch{*rank, *tasks}) : std::nullopt;
}

}  // namespace

std::optional<Launch> detect_launch() {
    // mpirun comes first: within an allocation, it starts its daemons by srun.
    if (auto open_mpi = launch_told_by("OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE")) {
        return open_mpi;
    }
    if (is_in_environment("SLURM_PTY_PORT")) {
        return std::nullopt;  // typed into the shell of srun --pty
    }
    if (auto mpich = launch_told_by("PMI_RANK", "PMI_SIZE")) {
        return mpich;
    }
    if (auto step = launch_told_by("SLURM_PROCID", "SLURM_STEP_NUM_TASKS")) {
        step->connectable = is_in_environment("PMIX_RANK") || is_in_environment("PMI_RANK");
        return step;
    }
    return std::nullopt;
}

std::optional<int> environment_count(const char* name) {
    const char* value = std::getenv(name);
    const std::string_view text = value == nullptr ? "" : value;
    int count = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
    const bool whole = error == std::errc() && end == text.data() + text.size() && count >= 0;
    return whole ? std::optional(count) : std::nullopt;
}

}  // namespace fluxfront
