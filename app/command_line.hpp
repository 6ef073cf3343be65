#pragma once

#include <functional>

#include "app/commands.hpp"

namespace fluxfront {

using Command = std::function<CommandResult(const Arguments&)>;

/// Fills in the arguments, and gives the command to run with them. Throws InputError.
Command parse_command_line(int argc, char** argv, Arguments& arguments);

}  // namespace fluxfront
