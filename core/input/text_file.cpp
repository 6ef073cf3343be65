#include "core/input/text_file.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <cstring>
#include <fstream>
#include <memory>
#include <optional>

#include <iconv.h>
#include <uchardet/uchardet.h>

#include "core/errors.hpp"
#include "core/input/text.hpp"
#include "core/limits.hpp"
#include "core/log/log.hpp"
#include "core/tables/mat_tables.hpp"
#include "core/tables/workbook.hpp"

namespace fluxfront {
namespace {

std::string read_bytes(const std::filesystem::path& path) {
    const SourceLocation where{path.string()};
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored)) {
        throw InputError(where, "", "is a folder", "Name a file.");
    }
    std::ifstream file(path, std::ios::binary);
    if (!file) {
        throw InputError(where, "", std::string("cannot be read: ") + std::strerror(errno), "Check the path.");
    }
    std::string bytes;
    std::string block(1 << 16, '\0');
    while (file.read(block.data(), static_cast<std::streamsize>(block.size())).gcount() > 0) {
        bytes.append(block, 0, file.gcount());
        if (bytes.size() > limits::file_bytes) {
            throw InputError(where, "", "is larger than " + std::to_string(limits::file_bytes >> 20) + " MB",
                             "Keep only the rows and columns that are needed.");
        }
    }
    return bytes;
}

/// None if the bytes are not valid in the encoding.
std::optional<std::string> to_utf8(std::string bytes, const std::string& encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        return {};
    }
    std::string text(3 * bytes.size() + 4, '\0');
    char* in = bytes.data();
    char* out = text.data();
    std::size_t in_left = bytes.size();
    std::size_t out_left = text.size();
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv_close(converter);
    text.resize(text.size() - out_left);
    return in_left == 0 ? std::optional(text) : std::nullopt;
}

/// By the byte-order mark, or by the zero bytes that ASCII has in UTF-16.
std::string unicode_encoding(std::string_view bytes) {
    using namespace std::string_view_literals;
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
        return "UTF-32";
    }
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        return "UTF-16";
    }
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
    }
    return "UTF-8";
}

/// A lone degree or micro sign does not identify an encoding, so the detector is used only where there are whole
/// non-ASCII words.
std::string legacy_encoding(const std::string& bytes) {
    const auto foreign = [](unsigned char c, bool) { return c >= 0x80; };
    if (std::search_n(bytes.begin(), bytes.end(), 4, true, foreign) == bytes.end()) {
        return "WINDOWS-1252";
    }
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
    uchardet_data_end(detector.get());
    return uchardet_get_charset(detector.get());
}

/// Whether some line holds more than ASCII and is valid UTF-8, which a legacy code page seldom is by chance.
bool holds_utf8_line(const std::vector<std::string>& lines) {
    return std::ranges::any_of(lines,
                               [](const std::string& line) { return !is_ascii(line) && to_utf8(line, "UTF-8"); });
}

DecodedText decode_legacy(const std::string& bytes) {
    const std::string legacy = legacy_encoding(bytes);
    if (const std::optional<std::string> text = legacy.empty() ? std::nullopt : to_utf8(bytes, legacy)) {
        return {*text, legacy};
    }
    return {to_utf8(bytes, "ISO-8859-1").value_or(bytes), "ISO-8859-1"};
}

/// A line pasted into a UTF-8 file from elsewhere leaves the other lines as they are.
DecodedText decode_invalid_utf8(const std::string& bytes) {
    std::vector<std::string> lines = split(bytes, '\n');
    if (!holds_utf8_line(lines)) {
        return decode_legacy(bytes);
    }
    std::string guess;
    for (std::string& line : lines) {
        if (!to_utf8(line, "UTF-8")) {
            DecodedText decoded = decode_legacy(line);
            line = std::move(decoded.text);
            guess = std::move(decoded.guessed_encoding);
        }
    }
    return {joined(lines, "\n"), "UTF-8 mixed with " + guess};
}

std::optional<DecodedText> decode_text(const std::string& bytes) {
    const std::string encoding = unicode_encoding(bytes);
    if (std::optional<std::string> text = to_utf8(bytes, encoding)) {
        return DecodedText{std::move(*text)};
    }
    return encoding == "UTF-8" ? std::optional(decode_invalid_utf8(bytes)) : std::nullopt;
}

}  // namespace

DecodedText decode_text_file(const std::filesystem::path& path) {
    const SheetPath source = split_sheet(path);
    const std::string bytes = read_bytes(source.file);
    std::optional<DecodedText> decoded = decode_text(is_workbook(bytes)   ? workbook_text(bytes, source)
                                                     : is_mat_file(bytes) ? mat_text(bytes, source)
                                                                          : bytes);
    if (!decoded || decoded->text.find('\0') != std::string::npos) {
        throw InputError({path.string()}, "", "is not a text file", "Save it as text; a spreadsheet as .xlsx or CSV.");
    }
    log_detail("read " + path.string() + ": " + std::to_string(bytes.size()) + " bytes" +
               (decoded->guessed_encoding.empty() ? "" : ", taken as " + decoded->guessed_encoding));
    std::string& text = decoded->text;
    if (text.ends_with('\x1a')) {  // the end-of-file mark of DOS
        text.pop_back();
    }
    text = replaced(replaced(replaced(std::move(text), "\ufeff", ""), "\r\n", "\n"), "\r", "\n");
    return std::move(*decoded);
}

std::string read_text_file(const std::filesystem::path& path) {
    return decode_text_file(path).text;
}

}  // namespace fluxfront
