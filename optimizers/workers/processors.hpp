#pragma once

#include <filesystem>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace fluxfront {

/// The processors that one process may use.
struct CpuAllocation {
    static constexpr int unlimited = std::numeric_limits<int>::max();

    std::string host;
    std::vector<int> processors;  ///< its affinity
    int own_limit = unlimited;    ///< Slurm's CPUs per task
    int host_limit = unlimited;   ///< for all ranks on the host together: a cgroup's quota, or Slurm's CPUs on the node
    int before_binding = 0;       ///< how many processors mpirun had for the host's ranks; 0 without mpirun
};

CpuAllocation own_allocation();

/// The tightest CPU quota of this process's cgroup and of those above it, rounded up to whole processors.
std::optional<int> cgroup_quota(const std::filesystem::path& root = "/");

/// The threads of each rank, at least one. A processor that several ranks may use counts for one of them.
std::vector<int> share_processors(std::span<const CpuAllocation> ranks);

/// If mpirun has bound ranks so that processors lie idle. `threads` is for each rank; 0 asks for all there are.
std::optional<std::string> binding_warning(std::span<const CpuAllocation> ranks, int threads);

}  // namespace fluxfront
