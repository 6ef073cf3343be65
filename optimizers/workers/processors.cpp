#include "optimizers/workers/processors.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <map>
#include <set>

#include <fmt/format.h>
#include <sched.h>
#include <unistd.h>

#include "core/input/text.hpp"
#include "optimizers/cluster/launch.hpp"

namespace fluxfront {
namespace {

std::vector<int> affinity_of(pid_t process) {
    std::array<cpu_set_t, 16> mask{};  // one set holds 1024 processors
    std::vector<int> processors;
    if (sched_getaffinity(process, sizeof mask, mask.data()) == 0) {
        for (int processor = 0; processor < CPU_SETSIZE * std::ssize(mask); ++processor) {
            if (CPU_ISSET_S(processor, sizeof mask, mask.data())) {
                processors.push_back(processor);
            }
        }
    }
    return processors;
}

/// Version 2 of cgroups writes "QUOTA PERIOD" or "max PERIOD"; version 1 has two files, and -1 for no quota.
int quota_in(const std::filesystem::path& group) {
    double quota = 0;
    double period = 0;
    if (!(std::ifstream(group / "cpu.max") >> quota >> period)) {
        std::ifstream(group / "cpu.cfs_quota_us") >> quota;
        std::ifstream(group / "cpu.cfs_period_us") >> period;
    }
    return quota > 0 && period > 0 ? static_cast<int>(std::min(std::ceil(quota / period), 1e6))
                                   : CpuAllocation::unlimited;
}

struct HostShare {
    std::vector<std::size_t> ranks;
    std::set<int> processors;
    int limit = CpuAllocation::unlimited;
    int before_binding = 0;
};

std::map<std::string, HostShare> by_host(std::span<const CpuAllocation> ranks) {
    std::map<std::string, HostShare> hosts;
    for (std::size_t rank = 0; rank < ranks.size(); ++rank) {
        HostShare& host = hosts[ranks[rank].host];
        host.ranks.push_back(rank);
        host.limit = std::min(host.limit, ranks[rank].host_limit);
        host.before_binding = std::max(host.before_binding, ranks[rank].before_binding);
        host.processors.insert(ranks[rank].processors.begin(), ranks[rank].processors.end());
    }
    return hosts;
}

}  // namespace

std::optional<int> cgroup_quota(const std::filesystem::path& root) {
    int least = CpuAllocation::unlimited;
    std::ifstream groups(root / "proc/self/cgroup");
    for (std::string line; std::getline(groups, line);) {
        const std::vector<std::string> fields = split(line, ':');  // number:controllers:path
        if (fields.size() < 3 || !(fields[1].empty() || std::ranges::count(split(fields[1], ','), "cpu") > 0)) {
            continue;
        }
        std::filesystem::path group = root / "sys/fs/cgroup" / (fields[1].empty() ? "" : "cpu");
        least = std::min(least, quota_in(group));
        const std::filesystem::path own = line.substr(fields[0].size() + fields[1].size() + 2);
        for (const std::filesystem::path& step : own.relative_path()) {
            group /= step;
            least = std::min(least, quota_in(group));
        }
    }
    return least < CpuAllocation::unlimited ? std::optional(least) : std::nullopt;
}

CpuAllocation own_allocation() {
    std::array<char, 256> host{};
    gethostname(host.data(), host.size() - 1);
    const auto limit = [](std::optional<int> count) { return count.value_or(CpuAllocation::unlimited); };
    const bool by_mpirun = std::getenv("OMPI_COMM_WORLD_SIZE") != nullptr;
    return {host.data(), affinity_of(0), limit(environment_count("SLURM_CPUS_PER_TASK")),
            std::min(limit(cgroup_quota()), limit(environment_count("SLURM_CPUS_ON_NODE"))),
            by_mpirun ? static_cast<int>(affinity_of(getppid()).size()) : 0};
}

std::vector<int> share_processors(std::span<const CpuAllocation> ranks) {
    std::vector<int> threads(ranks.size(), 0);
    for (const auto& [name, host] : by_host(ranks)) {
        std::set<int> free = host.processors;
        int left = host.limit;
        // A round gives each rank one more processor, so that the host's limit is shared evenly.
        for (int before = 0; left != before;) {
            before = left;
            for (const std::size_t rank : host.ranks) {
                const std::vector<int>& allowed = ranks[rank].processors;
                const auto found =
                    std::ranges::find_if(allowed, [&](int processor) { return free.contains(processor); });
                if (found != allowed.end() && left > 0 && threads[rank] < ranks[rank].own_limit) {
                    free.erase(*found);
                    ++threads[rank];
                    --left;
                }
            }
        }
    }
    std::ranges::replace(threads, 0, 1);
    return threads;
}

std::optional<std::string> binding_warning(std::span<const CpuAllocation> ranks, int threads) {
    for (const auto& [name, host] : by_host(ranks)) {
        const int bound = static_cast<int>(host.processors.size());
        const int offered = std::min(host.before_binding, host.limit);
        if (bound < offered && (threads == 0 || threads * std::ssize(host.ranks) > bound)) {
            return fmt::format("mpirun has bound the run to {} of the {} processors of {}. Give mpirun --bind-to none.",
                               bound, offered, name);
        }
    }
    return std::nullopt;
}

}  // namespace fluxfront
