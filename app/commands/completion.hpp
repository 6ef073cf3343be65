#pragma once

#include <string>
#include <vector>

namespace fluxfront {

struct CommandWords {
    std::string name;
    std::vector<std::string> flags;
};

/// A script that completes commands, their flags, machine types, and otherwise files.
std::string bash_completion(const std::vector<CommandWords>& commands);

}  // namespace fluxfront
