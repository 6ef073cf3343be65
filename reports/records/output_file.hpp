#pragma once

#include <filesystem>
#include <functional>
#include <ostream>
#include <string>

namespace fluxfront {

/// The file is replaced whole or not at all. Throws std::runtime_error if it cannot be written.
void write_whole(const std::filesystem::path& path, const std::function<void(std::ostream&)>& write);
void write_whole(const std::filesystem::path& path, const std::string& bytes);

}  // namespace fluxfront
