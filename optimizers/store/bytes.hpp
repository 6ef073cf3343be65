#pragma once

#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>

#include "problems/search_problem.hpp"

namespace fluxfront {

/// CRC-32.
std::uint32_t checksum(std::string_view bytes);

/// Values as bytes, exactly, for the journal and for messages between ranks. Numbers keep this processor's byte order.
class ByteWriter {
public:
    template <class Number>
    requires(std::is_arithmetic_v<Number> || std::is_enum_v<Number>) ByteWriter& put(Number value) {
        bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
        return *this;
    }
    ByteWriter& put(std::string_view text);
    ByteWriter& put(const DesignVector& design);
    ByteWriter& put(const Evaluation& evaluation);

    const std::string& bytes() const { return bytes_; }

private:
    std::string bytes_;
};

/// Reads what a ByteWriter wrote. Throws std::out_of_range where the bytes end early.
class ByteReader {
public:
    explicit ByteReader(std::string_view bytes) : rest_(bytes) {}

    template <class Number>
    Number number() {
        Number value{};
        std::memcpy(&value, take(sizeof value).data(), sizeof value);
        return value;
    }
    std::string text();
    DesignVector design();
    Evaluation evaluation();

    std::size_t left() const { return rest_.size(); }

private:
    std::string_view take(std::size_t size);

    std::string_view rest_;
};

}  // namespace fluxfront
