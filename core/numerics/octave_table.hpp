#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace fluxfront {

/// Functions that are not negative, tabulated at arguments an octave apart. They are interpolated and extrapolated as
/// power laws.
template <std::size_t count>
class OctaveTable {
public:
    using Values = std::array<double, count>;

    OctaveTable(double first, int octaves, const auto& function) : first_(first) {
        for (int octave = 0; octave <= octaves; ++octave) {
            Values& logs = logs_.emplace_back(function(std::ldexp(first, octave)));
            std::ranges::transform(logs, logs.begin(), [](double value) { return std::log(std::max(value, least)); });
        }
    }

    Values at(double argument) const {
        const double place = std::log2(std::max(argument / first_, 1e-9));
        const auto below = static_cast<std::size_t>(std::clamp(place, 0.0, static_cast<double>(logs_.size() - 2)));
        Values values;
        std::ranges::transform(logs_[below], logs_[below + 1], values.begin(), [&](double low, double high) {
            return std::exp(low + (high - low) * (place - static_cast<double>(below)));
        });
        return values;
    }

private:
    static constexpr double least = 1e-30;

    double first_;
    std::vector<Values> logs_;
};

}  // namespace fluxfront
