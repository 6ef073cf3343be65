#pragma once

#include <string>
#include <vector>

#include "core/parameters/spec.hpp"

namespace fluxfront {

struct KeySection {
    std::string name;
    std::string help;
    std::vector<ParameterSpec> specs;
};

/// Those that every topology has: drive, cooling, duty, points, optimizer and steel.
std::vector<KeySection> shared_sections();

std::string help_with_condition(const ParameterSpec& spec);

}  // namespace fluxfront
