#include "optimizers/cluster/launch.hpp"

#include <gmock/gmock.h>

#include "optimizers/cluster/cluster.hpp"
#include "tests/support/scoped_environment.hpp"

namespace fluxfront::test {
namespace {

std::optional<Launch> launch_with(const std::map<std::string, std::string>& variables) {
    const ScopedEnvironment environment(variables);
    return detect_launch();
}

auto is_task(int rank, int tasks, bool connectable = true) {
    return testing::Optional(testing::FieldsAre(rank, tasks, connectable));
}

TEST(Launch, TheShellOfAJobIsNoLauncher) {
    EXPECT_FALSE(launch_with({}));
    EXPECT_FALSE(launch_with({{"SLURM_JOB_ID", "7"}, {"SLURM_PROCID", "0"}, {"SLURM_NTASKS", "4"}}));
    EXPECT_FALSE(launch_with({{"SLURM_PROCID", "0"}, {"SLURM_STEP_NUM_TASKS", "4"}, {"SLURM_PTY_PORT", "4000"}}));
    EXPECT_FALSE(launch_with({{"PMI_RANK", "0"}, {"PMI_SIZE", "many"}}));
}

TEST(Launch, EachLauncherIsRead) {
    EXPECT_THAT(launch_with({{"PMI_RANK", "2"}, {"PMI_SIZE", "3"}}), is_task(2, 3));
    const ScopedEnvironment step({{"SLURM_PROCID", "1"}, {"SLURM_STEP_NUM_TASKS", "2"}});
    EXPECT_THAT(launch_with({}), is_task(1, 2, false));
    EXPECT_THAT(launch_with({{"PMIX_RANK", "1"}}), is_task(1, 2));
    EXPECT_THAT(launch_with({{"OMPI_COMM_WORLD_RANK", "5"}, {"OMPI_COMM_WORLD_SIZE", "8"}}), is_task(5, 8));
}

TEST(SmallGeneration, DrawsAWarningWhoseAdviceEndsIt) {
    const std::string warning = small_generation_warning({.islands = 3, .population = 16}, 32).value_or("");
    EXPECT_THAT(warning, testing::HasSubstr("optimizer.population to 86"));
    EXPECT_THAT(warning, testing::HasSubstr("at most 12"));
    EXPECT_FALSE(small_generation_warning({.islands = 3, .population = 86}, 32));
    EXPECT_FALSE(small_generation_warning({.islands = 3, .population = 16}, 12));
    EXPECT_TRUE(small_generation_warning({.islands = 3, .population = 16}, 13));
    EXPECT_FALSE(small_generation_warning({.islands = 1, .population = 2}, 1));
    EXPECT_FALSE(small_generation_warning({.algorithms = {"surrogate"}}, 8));
    EXPECT_NE(small_generation_warning({.algorithms = {"surrogate"}}, 32).value_or("").find("optimizer.batch to 64"),
              std::string::npos);
}

}  // namespace
}  // namespace fluxfront::test
