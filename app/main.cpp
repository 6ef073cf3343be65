#include <iostream>

#include "app/command_line.hpp"
#include "core/errors.hpp"

namespace {

using namespace fluxfront;

/// With --json, standard output holds one object whatever happens.
CommandResult failure_result(const std::exception& error, ExitCode code, bool json) {
    std::cerr << "error: " << error.what() << '\n';
    return {json ? Record().text("error", error.what()) : Record(), code};
}

CommandResult run_command_line(int argc, char** argv, Arguments& arguments) {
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

}  // namespace

int main(int argc, char** argv) {
    try {
        Arguments arguments;
        const CommandResult result = run_command_line(argc, argv, arguments);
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
