#include "problems/problem_file/goals/shown_unit.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/format.h>

#include "core/input/text.hpp"

namespace fluxfront {
namespace {

std::string unit_quotient(const std::string& above, const std::string& below) {
    if (below.empty()) {
        return above;
    }
    const bool compound = below.find_first_of(" /") != std::string::npos;
    return fmt::format("{}/{}", above.empty() ? "1" : above, compound ? "(" + below + ")" : below);
}

/// As in "kg/(s3 A)". A fractional exponent is rounded, so the result may not suit.
std::string in_base_units(const Dimension& dimension) {
    static constexpr std::array symbols = {"m", "kg", "s", "A", "K", "rad", "peak"};
    std::vector<std::string> above;
    std::vector<std::string> below;
    for (std::size_t i = 0; i < symbols.size(); ++i) {
        if (const long exponent = std::lround(dimension.exponents.at(i)); exponent != 0) {
            const long size = std::abs(exponent);
            (exponent > 0 ? above : below).push_back(symbols.at(i) + (size > 1 ? std::to_string(size) : ""));
        }
    }
    return unit_quotient(joined(above, " "), joined(below, " "));
}

}  // namespace

bool suits(std::string_view unit, const Quantity& quantity) {
    const std::optional<Unit> found = find_unit(unit);
    return found && found->dimension == quantity.dimension && (found->offset != 0) == quantity.reading;
}

std::string shown_unit(const Quantity& result, const std::vector<std::string>& input_units) {
    if (result.dimension == Dimension{}) {
        return std::ranges::count(input_units, "%") == std::ssize(input_units) ? "%" : "";
    }
    std::vector<std::string> factors;
    for (const std::string& unit : input_units) {
        if (const Unit parsed = find_unit(unit).value_or(Unit{}); parsed.dimension != Dimension{}) {
            factors.push_back(parsed.offset != 0 ? "K" : unit);
        }
    }
    std::vector<std::string> candidates = input_units;
    candidates.insert(candidates.end(), factors.begin(), factors.end());
    for (const std::string& first : factors) {
        candidates.push_back(unit_quotient("", first));
        for (const std::string& second : factors) {
            candidates.push_back(unit_quotient(first, second));
            candidates.push_back(joined({first, second}, " "));
        }
    }
    candidates.insert(candidates.end(), {"degC", "N", "J", "W", "A rms", "V", "V rms", "Pa", "ohm", "H", "T", "Wb"});
    candidates.push_back(in_base_units(result.dimension));
    const auto found = std::ranges::find_if(candidates, [&](const std::string& unit) { return suits(unit, result); });
    return found != candidates.end() ? *found : "";
}

}  // namespace fluxfront
