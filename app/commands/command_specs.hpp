#pragma once

#include <span>

#include <CLI/CLI.hpp>

#include "app/commands/commands.hpp"

namespace fluxfront {

struct CommandSpec {
    const char* name;
    const char* help;
    const char* example;
    void (*add_options)(CLI::App&, Arguments&);
    CommandResult (*run)(const Arguments&);
};

/// Every command with its flags, in the order of --help.
std::span<const CommandSpec> command_specs();

}  // namespace fluxfront
