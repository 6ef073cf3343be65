#include <chrono>
#include <random>

#include "tests/app/long_run.hpp"

namespace fluxfront::test {
namespace {

using testing::HasSubstr;

/// Half of the runs write a checkpoint at every step, so that kills land in transactions too.
TEST_F(LongRun, FiftyKillsAtRandomInstantsEachResumeToTheSameFront) {
    const auto search = [](const std::string& out, bool eager) {
        return search_into(out, {"--resume", "--threads", "2", "--checkpoint-interval", eager ? "0s" : "1s", "--set",
                                 "optimizer.recheck={fidelity: fine, generations: 2}"});
    };
    std::array<double, 2> durations{};
    for (const bool eager : {false, true}) {
        const auto began = std::chrono::steady_clock::now();
        json(search(eager ? "eager" : "unbroken", eager));
        durations[eager ? 1 : 0] = std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
    }
    const long designs = designs_asked() / 2;
    const std::string front = text_of("unbroken/front.csv");
    ASSERT_GT(std::ranges::count(front, '\n'), 20);

    std::mt19937 random(1);
    int kills = 0;
    for (int tries = 0; kills < 50 && tries < 1000; ++tries) {
        const bool eager = kills % 2 == 1;
        double& duration = durations[eager ? 1 : 0];
        const double instant = std::uniform_real_distribution(1e-3, duration)(random);
        const ProgramRun hit =
            run_under({"timeout", "--foreground", "-s", "KILL", std::to_string(instant)}, search("hit", eager));
        if (hit.code == 0) {
            duration = instant;
        } else {
            ++kills;
            json(search("hit", eager));
        }
        ASSERT_EQ(text_of("hit/front.csv"), front) << "killed at " << instant << " s";
        EXPECT_THAT(designs_asked() - designs, testing::AnyOf(0, 1, 2)) << "only those in flight are evaluated again";
        std::filesystem::remove_all(folder.path() / "hit");
    }
    EXPECT_EQ(kills, 50);
}

TEST_F(LongRun, ASignalCheckpointsAndExits75) {
    json(search_into("unbroken"));
    for (const std::string signal : {"INT", "TERM", "USR1"}) {
        const ProgramRun stopped = run_under({"AT=100", "HOOK=kill -s " + signal + " $RUN; sleep 60"},
                                             search_into(signal, {"--threads", "1", "--json"}));
        EXPECT_EQ(stopped.code, 75) << stopped.err;
        EXPECT_EQ(Json::parse(stopped.out).at("stop_reason"), "interrupted");
        const Json status = json({"status", signal});
        EXPECT_EQ(status.at("state"), "interrupted");
        EXPECT_EQ(status.at("evaluations"), 99);
        EXPECT_EQ(status.at("front_size"), std::ranges::count(text_of(signal + "/front.csv"), '\n') - 1);
        json({"optimize", signal, "--resume"});
        EXPECT_EQ(text_of(signal + "/front.csv"), text_of("unbroken/front.csv"));
    }
}

TEST_F(LongRun, ALiveRunShowsItsStatusAndRefusesASecondWriter) {
    const std::string program = "env -u AT '" FLUXFRONT_BINARY "' ";
    const std::string hook = program + "status live --json > status.json; " + program +
                             "optimize live --resume --json > resume.json; " + program +
                             "optimize cheap.yaml --out live --overwrite --json > overwrite.json";
    const ProgramRun live = run_under({"AT=100", "HOOK=" + hook}, search_into("live", {"--threads", "1"}));
    ASSERT_EQ(live.code, 0) << live.err;
    const Json status = Json::parse(text_of("status.json"));
    EXPECT_EQ(status.at("state"), "running");
    EXPECT_EQ(status.at("evaluations").get<int>() + status.at("pending_evaluations").get<int>(), 99);
    for (const char* key : {"front_size", "hypervolume", "elapsed_s", "time_left_s"}) {
        EXPECT_GT(status.at(key), 0) << key;
    }
    EXPECT_THAT(text_of("resume.json"), HasSubstr("is being written by process"));
    EXPECT_THAT(text_of("overwrite.json"), HasSubstr("is being written by process"));
    EXPECT_EQ(json({"status", "live"}).at("state"), "finished");
}

TEST_F(LongRun, AFinishedRunIsExtendedFromItsFolderOrItsProblemFile) {
    json(search_into("unbroken"));
    json({"optimize", "cheap.yaml", "--set", "optimizer.generations=3"});
    json({"optimize", "cheap.yaml", "--set", "optimizer.generations=6", "--resume"});
    std::filesystem::remove(folder.path() / "cheap.yaml");
    EXPECT_EQ(json({"optimize", "results/cheap", "--resume"}).at("generation"), 6);
    json({"optimize", "results/cheap", "--resume", "--set", "optimizer.generations=20"});
    EXPECT_EQ(text_of("results/cheap/front.csv"), text_of("unbroken/front.csv"));
    EXPECT_THAT(error_of({"optimize", "results/cheap"}), HasSubstr("--resume"));
}

TEST_F(LongRun, AChangedProblemIsRefusedByItsKey) {
    json(search_into("run"));
    const std::string front = text_of("run/front.csv");
    EXPECT_THAT(error_of(search_into("run", {"--resume", "--set", "machine.parameters.y.max=2"})),
                HasSubstr(R"(machine.parameters.y.max was "1", and is "2")"));
    EXPECT_THAT(error_of(search_into("run", {"--resume", "--set", "constraints=null"})), HasSubstr("and is absent"));
    EXPECT_THAT(error_of(search_into("run", {"--resume", "--seed", "2"})), HasSubstr("optimizer.seed was 1"));
    EXPECT_EQ(text_of("run/front.csv"), front);

    folder.write("cheap.yaml", "# A comment and a name change nothing.\nname: other\n" + text_of("cheap.yaml"));
    designs_asked();
    json(search_into("run", {"--resume"}));
    EXPECT_EQ(designs_asked(), 0);

    std::filesystem::remove(folder.path() / "run/run.sqlite");
    EXPECT_THAT(error_of(search_into("run", {"--resume"})), HasSubstr("no run.sqlite"));
}

TEST_F(LongRun, AChangedCycleFileIsRefused) {
    const std::vector<std::string> search = {
        "optimize", "motor.yaml", "--resume", "--set", "duty.cycle=trip.csv", "--set", "constraints=[mass <= 1 kg]"};
    folder.write("trip.csv", "time [s],speed [km/h]\n0,0\n10,30\n20,0\n");
    json(search, 3);
    json(search, 3);
    folder.write("trip.csv", "time [s],speed [km/h]\n0,0\n10,31\n20,0\n");
    EXPECT_THAT(error_of(search), HasSubstr("the data of duty.cycle are not the same"));
}

/// The disk is a small tmpfs in a mount namespace of its own. The sizes fill it as the store is made, in the journal,
/// and in a checkpoint.
TEST_F(LongRun, AFullDiskIsNamedAndTheRunResumes) {
    const auto on_disk_of = [&](const std::string& size) {
        std::filesystem::create_directory(folder.path() / "disk");
        const std::string script = "mount -t tmpfs -o size=" + size +
                                   " none disk || exit 99; \"$@\"; code=$?; cp -r disk/run copy; exit $code";
        return std::vector<std::string>{"unshare", "--map-root-user", "--mount", "sh", "-c", script, "sh"};
    };
    if (run_under(on_disk_of("1m"), {"--version"}).code != 0) {
        GTEST_SKIP() << "needs unshare and the right to mount a tmpfs";
    }
    json(search_into("unbroken"));
    const long designs = designs_asked();
    for (const std::string size : {"40k", "140k", "160k", "200k", "260k"}) {
        for (const char* interval : {"0s", "1h"}) {
            SCOPED_TRACE(size + " " + interval);
            const ProgramRun full = run_under(
                on_disk_of(size), search_into("disk/run", {"--threads", "1", "--checkpoint-interval", interval}));
            EXPECT_EQ(full.code, 1);
            EXPECT_THAT(full.err, testing::ContainsRegex("(disk is full|No space left)[^\n]*\n.*--resume"));
            json(search_into("copy", {"--resume"}));
            EXPECT_EQ(text_of("copy/front.csv"), text_of("unbroken/front.csv"));
            EXPECT_LE(designs_asked(), designs + 1);
            std::filesystem::remove_all(folder.path() / "copy");
        }
    }
}

}  // namespace
}  // namespace fluxfront::test
