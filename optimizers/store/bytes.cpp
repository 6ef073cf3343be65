#include "optimizers/store/bytes.hpp"

#include <boost/crc.hpp>

namespace fluxfront {

std::uint32_t checksum(std::string_view bytes) {
    boost::crc_32_type crc;
    crc.process_bytes(bytes.data(), bytes.size());
    return crc.checksum();
}

ByteWriter& ByteWriter::put(std::string_view text) {
    put(static_cast<std::uint32_t>(text.size()));
    bytes_ += text;
    return *this;
}

ByteWriter& ByteWriter::put(const DesignVector& design) {
    put(static_cast<std::uint32_t>(design.size()));
    for (const double value : design) {
        put(value);
    }
    return *this;
}

ByteWriter& ByteWriter::put(const Evaluation& evaluation) {
    put(static_cast<std::uint8_t>(evaluation.outcome)).put(evaluation.reason);
    put(static_cast<std::uint32_t>(evaluation.metrics.size()));
    for (const auto& [name, value] : evaluation.metrics) {
        put(name).put(value);
    }
    put(static_cast<std::uint32_t>(evaluation.constraints.size()));
    for (const auto& [name, value, limit, unit, margin, scale, note] : evaluation.constraints) {
        put(name).put(value).put(limit).put(unit).put(margin).put(scale).put(note);
    }
    return *this;
}

std::string ByteReader::text() {
    return std::string(take(number<std::uint32_t>()));
}

DesignVector ByteReader::design() {
    DesignVector values;
    for (auto count = number<std::uint32_t>(); count > 0; --count) {
        values.push_back(number<double>());
    }
    return values;
}

Evaluation ByteReader::evaluation() {
    Evaluation read{static_cast<Outcome>(number<std::uint8_t>()), text()};
    for (auto count = number<std::uint32_t>(); count > 0; --count) {
        const std::string name = text();
        read.metrics[name] = number<double>();
    }
    for (auto count = number<std::uint32_t>(); count > 0; --count) {
        read.constraints.push_back(
            {text(), number<double>(), number<double>(), text(), number<double>(), number<double>(), text()});
    }
    return read;
}

std::string_view ByteReader::take(std::size_t size) {
    if (size > rest_.size()) {
        throw std::out_of_range("a record ends early");
    }
    const std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(size);
    return taken;
}

}  // namespace fluxfront
