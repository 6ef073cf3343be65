#include "core/process/child_process.hpp"
#include "tests/app/program.hpp"
#include "tests/support/unruly_model.hpp"

namespace fluxfront::test {
namespace {

using testing::HasSubstr;

class ExternalProgram : public Program {
protected:
    ExternalProgram() { write_unruly_problem(folder); }
};

TEST_F(ExternalProgram, CheckAndDescribeStartNothing) {
    EXPECT_EQ(json({"check", "unruly.yaml"}).at("type"), "external");
    EXPECT_THAT(run({"describe", "external"}).out, HasSubstr("timeout"));
    EXPECT_THAT(started_processes(folder), testing::IsEmpty());
}

TEST_F(ExternalProgram, CrashesAreTalliedAndLeaveOneFrontForAnyThreads) {
    for (const std::string threads : {"1", "3"}) {
        const ProgramRun search =
            run({"optimize", "unruly.yaml", "--set", unruly_mode("crash"), "--threads", threads, "--out", threads});
        EXPECT_EQ(search.code, 0);
        EXPECT_THAT(search.out, HasSubstr("the model's program ended without a reply"));
        EXPECT_THAT(search.err, HasSubstr("model: the licence server is down"));
    }
    EXPECT_EQ(text_of("1/front.csv"), text_of("3/front.csv"));
}

TEST_F(ExternalProgram, EvaluatingARunSaysWhichProgramItStarts) {
    const ScratchFolder elsewhere;
    json({"optimize", write_unruly_problem(elsewhere), "--out", "run"});
    const ProgramRun result = run({"evaluate", "run", "--design", "1", "--json"});
    EXPECT_THAT(result.err, HasSubstr("note: this runs the program that the run names"));
    EXPECT_THAT(result.err, HasSubstr(elsewhere.path()));
    const Json design = Json::parse(result.out);
    EXPECT_EQ(design.at("metrics").at("f"), design.at("variables").at("machine.parameters.x"));
    EXPECT_THAT(started_processes(folder), testing::IsEmpty());
}

TEST_F(ExternalProgram, MetricsAloneHaveNoOperatingPoints) {
    const ProgramRun result = run({"analyze", "unruly.yaml", "--speed", "100"});
    EXPECT_EQ(result.code, 2);
    EXPECT_THAT(result.err, HasSubstr("returns only metrics"));
}

TEST_F(ExternalProgram, NoWorkerOutlivesAKill) {
    {
        // This kills with SIGKILL a group that the worker, which leads a session of its own, is not in.
        const ChildProcess fluxfront(
            {{FLUXFRONT_BINARY, "evaluate", "unruly.yaml", "--set", unruly_mode("hang")}, folder.path()}, {});
        ASSERT_TRUE(eventually([&] { return started_processes(folder).size() == 2; }));
    }
    EXPECT_THAT(started_processes(folder), testing::Each(testing::Truly(process_ends)));
}

}  // namespace
}  // namespace fluxfront::test
