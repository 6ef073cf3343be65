#pragma once

#include <filesystem>
#include <string>

namespace fluxfront {

/// A user's text file in any usual encoding, as UTF-8 with no byte-order mark and with lines that end in "\n".
/// Throws InputError if it cannot be read, or is no text.
std::string read_text_file(const std::filesystem::path& path);

}  // namespace fluxfront
