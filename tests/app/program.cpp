#include "tests/app/program.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/input/text_file.hpp"

namespace fluxfront::test {

ProgramRun Program::run(std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), FLUXFRONT_BINARY);
    arguments.insert(arguments.begin(), launcher.begin(), launcher.end());
    return run_other(std::move(arguments));
}

ProgramRun Program::run_other(std::vector<std::string> arguments) const {
    std::vector<char*> argv(arguments.size() + 1);
    std::ranges::transform(arguments, argv.begin(), [](std::string& argument) { return argument.data(); });

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addchdir_np(&actions, folder.path().c_str());
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "stdout", O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "stderr", O_WRONLY | O_CREAT | O_TRUNC, 0600);
    pid_t child = 0;
    const int error = posix_spawnp(&child, argv[0], &actions, nullptr, argv.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    int status = 0;
    if (error != 0 || waitpid(child, &status, 0) != child) {
        throw std::runtime_error("cannot run " + arguments[0]);
    }
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, text_of("stdout"), text_of("stderr")};
}

Json Program::json(std::vector<std::string> arguments, int code) const {
    arguments.emplace_back("--json");
    const ProgramRun result = run(std::move(arguments));
    EXPECT_EQ(result.code, code) << result.err;
    return Json::parse(result.out);
}

std::string Program::text_of(const std::string& file) const {
    return read_text_file(folder.path() / file);
}

}  // namespace fluxfront::test
