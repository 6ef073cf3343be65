#include "app/commands/completion.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "models/machine/topology.hpp"

namespace fluxfront {

std::string bash_completion(const std::vector<CommandWords>& commands) {
    std::string names;
    std::string flags;
    for (const CommandWords& command : commands) {
        names += command.name + " ";
        flags += fmt::format("            {}) words='{}' ;;\n", command.name, joined(command.flags, " "));
    }
    std::vector<std::string> types;
    std::ranges::transform(topologies(), std::back_inserter(types), &Topology::name);
    return fmt::format(R"sh(# shellcheck shell=bash
_fluxfront() {{
    local word=${{COMP_WORDS[COMP_CWORD]}} command=${{COMP_WORDS[1]}} words=
    if ((COMP_CWORD == 1)); then
        words='{}--help --version'
    elif [[ $word == -* ]]; then
        case $command in
{}        esac
    elif ((COMP_CWORD == 2)) && [[ $command == init || $command == describe ]]; then
        words='{}'
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}}
complete -o default -F _fluxfront fluxfront
)sh",
                       names, flags, joined(types, " "));
}

}  // namespace fluxfront
