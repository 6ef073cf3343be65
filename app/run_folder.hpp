#pragma once

#include <filesystem>
#include <string>

#include "app/commands.hpp"

namespace fluxfront {

/// Makes the folder that --out names, or else the first free one of results/NAME, results/NAME-2, ...
/// Throws InputError if a run is there already, unless --overwrite allows its files to be removed.
std::filesystem::path claim_run_folder(const Arguments& arguments, const std::string& problem_name);

}  // namespace fluxfront
