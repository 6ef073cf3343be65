#include "core/tables/mat_layout.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <memory>

#include <fmt/format.h>
#include <matio.h>
#include <zlib.h>

#include "core/errors.hpp"
#include "core/limits.hpp"

// The layout is that of MathWorks' "MAT-File Format": elements of a type and a size, each padded to 8 bytes.

namespace fluxfront {
namespace {

constexpr std::size_t mat_header_bytes = 128;

std::uint32_t word_at(std::string_view bytes, std::size_t at) {
    std::uint32_t word = 0;
    std::memcpy(&word, bytes.data() + at, sizeof word);
    return word;
}

std::string as_words(std::uint32_t first, std::uint32_t second) {
    const std::array words = {first, second};
    return {reinterpret_cast<const char*>(words.data()), sizeof words};
}

struct MatElement {
    std::uint32_t type = 0;
    std::string_view data;

    std::string bytes() const {
        return as_words(type, data.size()).append(data).append((8 - data.size() % 8) % 8, '\0');
    }
};

/// Zero for a type that holds no numbers.
std::size_t number_bytes(std::uint32_t type) {
    const bool numeric = (type >= MAT_T_INT8 && type <= MAT_T_SINGLE) || type == MAT_T_DOUBLE || type == MAT_T_INT64 ||
                         type == MAT_T_UINT64;
    return numeric ? Mat_SizeOf(static_cast<matio_types>(type)) : 0;
}

class MatChecker {
public:
    explicit MatChecker(const std::string& file) : file_(file) {}

    std::string checked(std::string_view bytes) {
        if (bytes.substr(mat_header_bytes - 4, 4) != std::string_view("\0\1IM", 4)) {
            refuse("is a MAT file of version 7.3, or of a big-endian machine");
        }
        std::string plain = std::string(bytes.substr(0, mat_header_bytes - 12)).append(8, '\0').append("\0\1IM", 4);
        for (bytes.remove_prefix(mat_header_bytes); !bytes.empty();) {
            const MatElement element = take(bytes);
            const std::string unpacked = element.type == MAT_T_COMPRESSED ? inflated(element.data) : "";
            std::string_view inside = unpacked;
            plain += variable(element.type == MAT_T_COMPRESSED ? take(inside) : element, 1);
        }
        return plain;
    }

private:
    [[noreturn]] void refuse(const std::string& problem) const {
        throw InputError({file_}, "", problem, "Save the map alone, as with save -v7; or as CSV.");
    }

    void require(bool sound) const {
        if (!sound) {
            refuse("is a damaged MAT file");
        }
    }

    /// Up to four bytes may stand in the tag itself.
    MatElement take(std::string_view& bytes) const {
        require(bytes.size() >= 8);
        const std::uint32_t first = word_at(bytes, 0);
        const bool small = first >> 16U != 0;
        const std::size_t size = small ? first >> 16U : word_at(bytes, 4);
        require(size <= (small ? 4 : bytes.size() - 8));
        const MatElement element{first & 0xFFFFU, bytes.substr(small ? 4 : 8, size)};
        const std::size_t padded = element.type == MAT_T_COMPRESSED ? size : (size + 7) / 8 * 8;
        bytes.remove_prefix(std::min(bytes.size(), small ? 8 : 8 + padded));
        return element;
    }

    std::string inflated(std::string_view packed) {
        z_stream stream{};
        require(inflateInit(&stream) == Z_OK);
        const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, inflateEnd);
        stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.data()));
        stream.avail_in = packed.size();
        std::string bytes;
        std::string block(1 << 16, '\0');
        for (int state = Z_OK; state != Z_STREAM_END;) {
            stream.next_out = reinterpret_cast<Bytef*>(block.data());
            stream.avail_out = block.size();
            state = inflate(&stream, Z_NO_FLUSH);
            require(state == Z_OK || state == Z_STREAM_END);
            unpacked_ += block.size() - stream.avail_out;
            if (unpacked_ > limits::file_bytes) {
                refuse(fmt::format("unpacks to more than {} MB", limits::file_bytes >> 20));
            }
            bytes.append(block, 0, block.size() - stream.avail_out);
        }
        return bytes;
    }

    /// The count is capped at one above the limit, so that no product overflows.
    std::size_t element_count(const MatElement& sizes) const {
        constexpr std::size_t most_dimensions = 32;
        require(sizes.type == MAT_T_INT32 && sizes.data.size() % 4 == 0 && sizes.data.size() >= 8 &&
                sizes.data.size() <= 4 * most_dimensions);
        std::size_t count = 1;
        for (std::size_t at = 0; at < sizes.data.size(); at += 4) {
            count = std::min(count * word_at(sizes.data, at), limits::table_cells + 1);
        }
        return count;
    }

    std::string numbers(std::string_view rest, std::size_t count) {
        cells_ += count;
        if (cells_ > limits::table_cells) {
            refuse(fmt::format("has more than {} cells", limits::table_cells));
        }
        const MatElement values = take(rest);
        require(number_bytes(values.type) > 0 && values.data.size() == count * number_bytes(values.type));
        return values.bytes();
    }

    std::string fields(std::string_view rest, int level) {
        const MatElement width = take(rest);
        const MatElement names = take(rest);
        require(width.type == MAT_T_INT32 && width.data.size() == 4 && names.type == MAT_T_INT8);
        const std::size_t length = word_at(width.data, 0);
        require(length > 0 && length <= 4096 && names.data.size() % length == 0);
        std::string bytes = as_words(4U << 16U | MAT_T_INT32, length) + names.bytes();
        for (std::size_t count = names.data.size() / length; count > 0; --count) {
            bytes += variable(take(rest), level + 1);
        }
        return bytes;
    }

    std::string variable(const MatElement& element, int level) {
        constexpr std::uint32_t opaque_class = 17;  // a table, a string or another object, which has no sizes
        if (++variables_ > limits::mat_variables || level > limits::mat_levels) {
            refuse(fmt::format("has more than {} variables, or {} levels of structs", limits::mat_variables,
                               limits::mat_levels));
        }
        require(element.type == MAT_T_MATRIX);
        std::string_view rest = element.data;
        if (rest.empty()) {
            return assembled(MAT_C_DOUBLE, {}, "", "");
        }
        const MatElement flags = take(rest);
        require(flags.data.size() == 8);
        const std::uint32_t kind = word_at(flags.data, 0) & 0xFFU;
        const MatElement sizes = kind == opaque_class ? MatElement() : take(rest);
        const std::size_t count = kind == opaque_class ? 0 : element_count(sizes);
        const std::string_view name = take(rest).data.substr(0, 255);
        const bool real = (word_at(flags.data, 0) & MAT_F_COMPLEX) == 0;
        if (kind >= MAT_C_DOUBLE && kind <= MAT_C_UINT64 && real && count > 0) {
            return assembled(MAT_C_DOUBLE, sizes.data, name, numbers(rest, count));
        }
        if (kind == MAT_C_STRUCT && count == 1) {
            return assembled(MAT_C_STRUCT, sizes.data, name, fields(rest, level));
        }
        return assembled(MAT_C_DOUBLE, {}, name, "");
    }

    /// Without sizes, an empty array.
    static std::string assembled(std::uint32_t kind, std::string_view sizes, std::string_view name,
                                 const std::string& content) {
        const std::string none = as_words(0, 0);
        const std::string body = MatElement{MAT_T_UINT32, as_words(kind, 0)}.bytes() +
                                 MatElement{MAT_T_INT32, sizes.empty() ? none : sizes}.bytes() +
                                 MatElement{MAT_T_INT8, name}.bytes() +
                                 (sizes.empty() ? as_words(MAT_T_DOUBLE, 0) : content);
        return MatElement{MAT_T_MATRIX, body}.bytes();
    }

    const std::string& file_;
    std::size_t unpacked_ = 0;  // bytes
    std::size_t cells_ = 0;
    std::size_t variables_ = 0;
};

}  // namespace

std::string checked_mat_file(std::string_view bytes, const std::string& file) {
    return MatChecker(file).checked(bytes);
}

}  // namespace fluxfront
