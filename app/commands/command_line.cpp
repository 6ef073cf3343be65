#include "app/commands/command_line.hpp"

#include <algorithm>
#include <sstream>

#include "app/commands/command_specs.hpp"
#include "app/commands/completion.hpp"
#include "core/errors.hpp"
#include "core/input/text.hpp"

namespace fluxfront {
namespace {

constexpr const char* first_steps = R"(Examples:
  fluxfront describe                                  lists the machine types
  fluxfront init TYPE > problem.yaml                  writes a problem to start from
  fluxfront optimize problem.yaml --out results/one   searches it, and writes results/one/report.html
  fluxfront optimize --help                           lists a command's flags)";

std::vector<CommandWords> words_of(CLI::App& app) {
    std::vector<CommandWords> commands;
    for (CLI::App* command : app.get_subcommands({})) {
        commands.push_back({command->get_name()});
        for (const CLI::Option* option : command->get_options()) {
            for (const std::string& name : option->get_lnames()) {
                commands.back().flags.push_back("--" + name);
            }
        }
    }
    return commands;
}

void add_log_flags(CLI::App& command, Arguments& arguments) {
    const auto add = [&](const char* flag, LogLevel level, const char* help) {
        return command.add_flag_callback(
            flag, [&arguments, level] { arguments.log_level = level; }, help);
    };
    CLI::Option* quiet = add("--quiet", LogLevel::warning, "Show only warnings and errors on standard error");
    add("--verbose", LogLevel::detail, "Show files, times and each failed design too")->excludes(quiet);
}

void add_command_flags(CLI::App& command, const CommandSpec& spec, Arguments& arguments) {
    command.add_flag("--json")->description("Print one JSON object");
    spec.add_options(command, arguments);
    add_log_flags(command, arguments);
    command.footer(std::string("Example:\n  fluxfront ") + spec.name + " " + spec.example);
}

[[noreturn]] void refuse_flags(const std::string& command, const CLI::ParseError& error) {
    throw InputError({}, "", error.what(), "See fluxfront " + command + " --help.");
}

[[noreturn]] void refuse_command(const std::string& word) {
    std::vector<std::string> names;
    std::ranges::transform(command_specs(), std::back_inserter(names), &CommandSpec::name);
    throw InputError({}, "", word.empty() ? "no command is given" : "unknown command " + in_quotes(word),
                     suggest(word, names));
}

}  // namespace

Command parse_command_line(int argc, char** argv, Arguments& arguments) {
    CLI::App app("Finds the best electric machine for a duty.", "fluxfront");
    app.set_version_flag("--version", "fluxfront " FLUXFRONT_VERSION);
    app.require_subcommand(0, 1);
    for (const CommandSpec& spec : command_specs()) {
        add_command_flags(*app.add_subcommand(spec.name, spec.help), spec, arguments);
    }
    CLI::App& completion =
        *app.add_subcommand("completion", "Print the script that completes commands and flags in bash");
    add_log_flags(completion, arguments);
    completion.footer("Example:\n  source <(fluxfront completion)");
    app.footer(first_steps);
    arguments.json = std::count(argv, argv + argc, std::string_view("--json")) > 0;  // even if parsing fails
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {
        std::ostringstream page;
        app.exit(request, page);
        return [text = page.str()](const Arguments&) { return CommandResult{.document = text}; };
    } catch (const CLI::ParseError& error) {
        if (!app.get_subcommands().empty()) {
            refuse_flags(app.get_subcommands().front()->get_name(), error);
        }
    }
    if (app.got_subcommand("completion")) {
        return [text = bash_completion(words_of(app))](const Arguments&) { return CommandResult{.document = text}; };
    }
    for (const CommandSpec& spec : command_specs()) {
        if (app.got_subcommand(spec.name)) {
            return spec.run;
        }
    }
    refuse_command(argc > 1 ? argv[1] : "");
}

Arguments parse_optimize_flags(const std::vector<std::string>& flags) {
    const std::string_view name = "optimize";
    Arguments arguments;
    CLI::App command;
    command.set_help_flag();
    add_command_flags(command, *std::ranges::find(command_specs(), name, &CommandSpec::name), arguments);
    command.remove_option(command.get_option("PROBLEM"));
    command.remove_option(command.get_option("--out"));
    try {
        command.parse(std::vector(flags.rbegin(), flags.rend()));  // CLI11 takes them from the back
    } catch (const CLI::ParseError& error) {
        refuse_flags(std::string(name), error);
    }
    return arguments;
}

}  // namespace fluxfront
