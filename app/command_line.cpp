#include "app/command_line.hpp"

#include <algorithm>
#include <sstream>

#include "app/command_specs.hpp"
#include "app/completion.hpp"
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
        CLI::App& command = *app.add_subcommand(spec.name, spec.help);
        command.add_flag("--json")->description("Print one JSON object");
        spec.add_options(command, arguments);
        command.footer(std::string("Example:\n  fluxfront ") + spec.name + " " + spec.example);
    }
    app.add_subcommand("completion", "Print the script that completes commands and flags in bash")
        ->footer("Example:\n  source <(fluxfront completion)");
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
            const std::string& name = app.get_subcommands().front()->get_name();
            throw InputError({}, "", error.what(), "See fluxfront " + name + " --help.");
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

}  // namespace fluxfront
