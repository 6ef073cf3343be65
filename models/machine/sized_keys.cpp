#include "models/machine/sized_keys.hpp"

#include <fmt/format.h>

namespace fluxfront {
namespace {

std::string range_entry(double least, double start, double most, const char* unit = "") {
    const auto number = [&](double value) {
        return value < 1000 ? fmt::format("{:.3g}{}", value, unit) : fmt::format("{:.0f}{}", value, unit);
    };
    return fmt::format("{{min: {}, max: {}, start: {}}}", number(least), number(most), number(start));
}

}  // namespace

SizedKeys& SizedKeys::add(const std::string& key, const std::string& start, const std::string& entry) {
    start_[key] = start;
    entries_ += fmt::format("  {}: {}\n", key, entry);
    return *this;
}

SizedKeys& SizedKeys::fixed(const std::string& key, const std::string& value) {
    return add(key, value, value);
}

SizedKeys& SizedKeys::length(const std::string& key, double start) {
    return add(key, fmt::format("{} m", start), range_entry(700 * start, 1000 * start, 1400 * start, " mm"));
}

SizedKeys& SizedKeys::count(const std::string& key, int start) {
    return add(key, std::to_string(start),
               fmt::format("{{min: {}, max: {}, start: {}}}", (start + 1) / 2, 2 * start, start));
}

SizedKeys& SizedKeys::number(const std::string& key, double least, double start, double most) {
    return add(key, fmt::format("{}", start), range_entry(least, start, most));
}

SizedKeys& SizedKeys::share(const std::string& key, const std::string& variable, const std::string& whole, double least,
                            double start, double most) {
    variables_ += fmt::format("  {}: {}\n", variable, range_entry(least, start, most));
    return add(key, fmt::format("{} * {}", start, whole), fmt::format("{} * {}", variable, whole));
}

std::string SizedKeys::text() const {
    return entries_ + (variables_.empty() ? "" : "variables:\n" + variables_);
}

}  // namespace fluxfront
