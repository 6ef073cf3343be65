#pragma once

#include <string>

#include "problems/problem_file/document/entry.hpp"

namespace fluxfront {

/// Reads one YAML document. Throws InputError at bad syntax or a repeated key.
Entry parse_yaml(const std::string& text, const std::string& file, const std::optional<std::filesystem::path>& folder);

std::string to_yaml(const Entry& entry);

}  // namespace fluxfront
