#include "core/log/log.hpp"

#include <thread>

#include <gmock/gmock.h>

#include "core/input/text_file.hpp"
#include "tests/support/scratch_folder.hpp"

namespace fluxfront::test {
namespace {

using testing::ElementsAre;
using testing::Pair;

void log_one_of_each() {
    log_detail("a");
    log_info("b {} %v");
    log_note("c");
    log_warning("d");
    log_error("e\n  f");
}

std::string shown_of_each() {
    testing::internal::CaptureStderr();
    log_one_of_each();
    return testing::internal::GetCapturedStderr();
}

TEST(Log, ShowsTheBareTextFromItsThresholdUp) {
    const std::string usual = "b {} %v\nnote: c\nwarning: d\nerror: e\n  f\n";
    {
        const LogThreshold verbose(LogLevel::detail);
        EXPECT_TRUE(logs_details());
        EXPECT_EQ(shown_of_each(), "detail: a\n" + usual);
        const LogThreshold quiet(LogLevel::warning);
        EXPECT_EQ(shown_of_each(), "warning: d\nerror: e\n  f\n");
    }
    EXPECT_FALSE(logs_details());
    EXPECT_EQ(shown_of_each(), usual);
}

TEST(Log, AReceiverTakesThePlaceOfStandardError) {
    std::vector<std::pair<LogLevel, std::string>> received;
    {
        const LogRedirect redirect([&](LogLevel level, std::string_view text) { received.emplace_back(level, text); });
        EXPECT_EQ(shown_of_each(), "");
    }
    EXPECT_NE(shown_of_each(), "");
    EXPECT_THAT(received, ElementsAre(Pair(LogLevel::info, "b {} %v"), Pair(LogLevel::info, "note: c"),
                                      Pair(LogLevel::warning, "warning: d"), Pair(LogLevel::error, "error: e\n  f")));
}

TEST(Log, ThreadsReachTheReceiverOneAtATime) {
    int count = 0;
    const LogRedirect redirect([&](LogLevel, std::string_view) {
        const int before = count;
        std::this_thread::yield();
        count = before + 1;
    });
    std::vector<std::jthread> threads(4);
    for (std::jthread& thread : threads) {
        thread = std::jthread([] {
            for (int i = 0; i < 25; ++i) {
                log_info("x");
            }
        });
    }
    threads.clear();
    EXPECT_EQ(count, 100);
}

TEST(Log, AFileGetsWhatIsNotShownAndIsAppendedTo) {
    const ScratchFolder folder;
    const std::filesystem::path path = folder.write("run.log", "earlier\n");
    const LogThreshold quiet(LogLevel::error);
    {
        LogFile file(path);
        file.append("only here");
        EXPECT_EQ(shown_of_each(), "error: e\n  f\n");
        EXPECT_EQ(read_text_file(path), "earlier\nonly here\nb {} %v\nnote: c\nwarning: d\nerror: e\n  f\n");
    }
    const std::string closed = read_text_file(path);
    shown_of_each();
    EXPECT_EQ(read_text_file(path), closed);
    EXPECT_THROW(LogFile{folder.path()}, std::runtime_error);
}

TEST(Log, AFullDiskLeavesStandardErrorAsItIs) {
    LogFile full_disk("/dev/full");
    EXPECT_NO_THROW(full_disk.append("lost"));
    EXPECT_EQ(shown_of_each(), "b {} %v\nnote: c\nwarning: d\nerror: e\n  f\n");
}

TEST(Log, AReceiverThatThrowsLeavesTheFileAsItIs) {
    const ScratchFolder folder;
    const LogFile file(folder.path() / "run.log");
    const LogRedirect redirect([](LogLevel, std::string_view) { throw std::runtime_error("closed"); });
    log_info("kept");
    EXPECT_EQ(read_text_file(folder.path() / "run.log"), "kept\n");
}

}  // namespace
}  // namespace fluxfront::test
