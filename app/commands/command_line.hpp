#pragma once

#include <functional>
#include <string>
#include <vector>

#include "app/commands/commands.hpp"

namespace fluxfront {

using Command = std::function<CommandResult(const Arguments&)>;

/// Fills in the arguments, and gives the command to run with them. Throws InputError.
Command parse_command_line(int argc, char** argv, Arguments& arguments);

/// The flags of `optimize`, other than --out. Throws InputError.
Arguments parse_optimize_flags(const std::vector<std::string>& flags);

}  // namespace fluxfront
