#pragma once

#include <filesystem>
#include <string>

namespace fluxfront {

/// A user's text file in any usual encoding, as UTF-8 with no byte-order mark and with lines that end in "\n".
/// A workbook or a MAT file gives the text of its tables; see sheets.hpp. Throws InputError if it cannot be read, or is
/// no text.
std::string read_text_file(const std::filesystem::path& path);

struct DecodedText {
    std::string text;
    std::string guessed_encoding;  ///< empty if the file is valid Unicode
};

/// The same, for a caller to whom a wrong guess at the encoding would matter.
DecodedText decode_text_file(const std::filesystem::path& path);

}  // namespace fluxfront
