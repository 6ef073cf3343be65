#include <iostream>

#include "app/command_line.hpp"
#include "app/inputs.hpp"
#include "core/errors.hpp"
#include "core/input/text.hpp"
#include "include/fluxfront/plugin.hpp"

namespace fluxfront {
namespace {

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
    } catch (const std::exception& error) {
        return failure_result(error, ExitCode::failure, arguments.json);
    }
}

int run_and_print(int argc, char** argv, const Recruiter& recruit) {
    try {
        Arguments arguments{.recruit = recruit};
        const CommandResult result = run_command(argc, argv, arguments);
        const auto render = arguments.json ? to_json : to_text;
        if (std::cout << (result.document.empty() ? render(result.report) : result.document) << std::flush) {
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
    const auto lead = [&](const Recruiter& recruit) { return run_and_print(argc, argv, recruit); };
    // The ranks meet before the flags are read, so that a mistake in them is told once.
    const bool searches = argc > 1 && std::string_view(argv[1]) == "optimize";
    return searches ? run_on_cluster(joined({argv + 1, argv + argc}, " "), problem_for_rank, lead) : lead({});
}

}  // namespace fluxfront
