#include <cerrno>
#include <iostream>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "app/command_line.hpp"
#include "app/inputs.hpp"
#include "core/errors.hpp"
#include "core/input/text.hpp"
#include "core/stop_signal.hpp"
#include "include/fluxfront/plugin.hpp"

namespace fluxfront {
namespace {

/// A file that took the number of a closed stream would get its messages. Writing to these stand-ins still fails.
void occupy_closed_streams() {
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (fcntl(stream, F_GETFD) < 0) {
            open("/dev/null", O_RDONLY);
        }
    }
}

/// Whether a write to standard output failed only because its pipe or terminal was closed.
bool reader_has_left(int error) {
    struct stat output {};
    return error == EPIPE || (error == EIO && fstat(STDOUT_FILENO, &output) == 0 && S_ISCHR(output.st_mode));
}

/// With --json, standard output holds one object whatever happens.
CommandResult failure_result(const std::exception& error, ExitCode code, bool json) {
    std::cerr << "error: " << error.what() << '\n';
    return {json ? Record().text("error", error.what()) : Record(), code};
}

CommandResult run_command(int argc, char** argv, Arguments& arguments) {
    try {
        return parse_command_line(argc, argv, arguments)(arguments);
    } catch (const InputError& error) {
        return failure_result(error, ExitCode::bad_input, arguments.json);
    } catch (const OutOfReach& error) {
        return failure_result(error, ExitCode::infeasible, arguments.json);
    } catch (const Stopped& error) {
        return failure_result(error, ExitCode::resumable, arguments.json);
    } catch (const std::exception& error) {
        return failure_result(error, ExitCode::failure, arguments.json);
    }
}

int run_and_print(int argc, char** argv, const WorkerPoolFactory& make_pool) {
    try {
        Arguments arguments{.make_pool = make_pool};
        const CommandResult result = run_command(argc, argv, arguments);
        const auto render = arguments.json ? to_json : to_text;
        const std::string text = result.document.empty() ? render(result.report) : result.document;
        if (std::cout << text << std::flush || reader_has_left(errno)) {
            return static_cast<int>(result.code);
        }
        std::cerr << "error: standard output cannot be written\n";
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
    }
    return static_cast<int>(ExitCode::failure);
}

}  // namespace

int plugin::run_command_line(int argc, char** argv) {
    occupy_closed_streams();
    const WriteSignals signals;
    const auto lead = [&](const WorkerPoolFactory& make_pool) { return run_and_print(argc, argv, make_pool); };
    // The ranks meet before the flags are read, so that a mistake in them is told once.
    const bool searches = argc > 1 && std::string_view(argv[1]) == "optimize";
    return searches ? run_on_cluster(joined({argv + 1, argv + argc}, " "), problem_for_rank, lead) : lead({});
}

}  // namespace fluxfront
