// Checks of a caller's options, made before any solving.

#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "problems/problem_file/problem.hpp"

namespace fluxfront::library {

/// Of a value [SI], if one is given. The spec's name is the option's flag.
void check_range(std::optional<double> value, const ParameterSpec& spec);

/// Of a file to write, if one is given. The ending keeps a slip from overwriting a problem file.
void check_output(const std::optional<std::filesystem::path>& file, const std::string& flag, const std::string& ending);

void require_drawing(const Problem& problem, const Unknowns& unknowns, const std::string& flag);

}  // namespace fluxfront::library
