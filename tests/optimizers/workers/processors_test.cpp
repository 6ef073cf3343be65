#include "optimizers/workers/processors.hpp"

#include <numeric>

#include <gmock/gmock.h>
#include <sched.h>

#include "optimizers/workers/workers.hpp"
#include "tests/optimizers/formula_problem.hpp"
#include "tests/support/scoped_environment.hpp"
#include "tests/support/scratch_folder.hpp"

namespace fluxfront::test {
namespace {

using testing::ElementsAre;

CpuAllocation allowed(int first, int count, const std::string& host = "a") {
    CpuAllocation allocation{host, std::vector<int>(count)};
    std::iota(allocation.processors.begin(), allocation.processors.end(), first);
    return allocation;
}

TEST(Processors, AreSharedAmongTheRanksOfAHost) {
    EXPECT_THAT(share_processors(std::vector(3, allowed(0, 8))), ElementsAre(3, 3, 2));
    EXPECT_THAT(share_processors(std::vector(3, allowed(0, 2))), ElementsAre(1, 1, 1));
    EXPECT_THAT(share_processors(std::vector{allowed(0, 8), allowed(0, 8, "b")}), ElementsAre(8, 8));
    // Bound to the sockets in turn.
    EXPECT_THAT(share_processors(std::vector{allowed(0, 4), allowed(4, 4), allowed(0, 4)}), ElementsAre(2, 4, 2));
}

TEST(Processors, KeepToTheLimitsOfTaskAndHost) {
    CpuAllocation rank = allowed(0, 64);
    rank.host_limit = 7;
    EXPECT_THAT(share_processors(std::vector(2, rank)), ElementsAre(4, 3));
    rank.own_limit = 2;
    EXPECT_THAT(share_processors(std::vector(2, rank)), ElementsAre(2, 2));
}

TEST(Processors, LimitTheThreadsWithoutMpi) {
    const FormulaProblem problem("line", unit_cube(1), 1, [](Values x) { return evaluated({x[0]}); });
    for (const char* limit : {"SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE"}) {
        const ScopedEnvironment environment({{limit, "1"}, {"SLURM_JOB_ID", "7"}});
        EXPECT_EQ(thread_workers(problem, 0)->slots(), 1) << limit;
        EXPECT_EQ(thread_workers(problem, 3)->slots(), 3) << limit;
    }
    cpu_set_t before;
    cpu_set_t one;
    sched_getaffinity(0, sizeof before, &before);
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    sched_setaffinity(0, sizeof one, &one);
    EXPECT_EQ(thread_workers(problem, 0)->slots(), 1);
    sched_setaffinity(0, sizeof before, &before);
}

TEST(Processors, TheTightestQuotaOfEitherCgroupVersionCounts) {
    const ScratchFolder root;
    EXPECT_EQ(cgroup_quota(root.path()), std::nullopt);
    root.write("proc/self/cgroup", "0::/jobs/job:1\n");
    root.write("sys/fs/cgroup/jobs/job:1/cpu.max", "max 100000\n");
    EXPECT_EQ(cgroup_quota(root.path()), std::nullopt);
    root.write("sys/fs/cgroup/jobs/job:1/cpu.max", "800000 100000\n");
    EXPECT_EQ(cgroup_quota(root.path()), 8);
    root.write("sys/fs/cgroup/jobs/cpu.max", "250000 100000\n");
    EXPECT_EQ(cgroup_quota(root.path()), 3);

    // A container sees its own group at the top, under the host's name for it.
    root.write("proc/self/cgroup", "3:cpuset:/\n2:cpu,cpuacct:/docker/1f\n");
    root.write("sys/fs/cgroup/cpu/cpu.cfs_period_us", "50000\n");
    root.write("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n");
    EXPECT_EQ(cgroup_quota(root.path()), std::nullopt);
    root.write("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "100000\n");
    EXPECT_EQ(cgroup_quota(root.path()), 2);
}

TEST(Processors, LeftIdleByMpirunDrawAWarning) {
    std::vector ranks = {allowed(0, 1), allowed(1, 1)};
    EXPECT_FALSE(binding_warning(ranks, 0));
    ranks[0].before_binding = 8;
    EXPECT_THAT(binding_warning(ranks, 0).value_or(""), testing::HasSubstr("2 of the 8 processors"));
    EXPECT_TRUE(binding_warning(ranks, 4));
    EXPECT_FALSE(binding_warning(ranks, 1));
    ranks[0].host_limit = 2;
    EXPECT_FALSE(binding_warning(ranks, 0));
}

}  // namespace
}  // namespace fluxfront::test
