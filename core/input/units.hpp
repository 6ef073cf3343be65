#pragma once

#include <string_view>

namespace fluxfront {

/// Whether `unit` is known and measures the same as `reference`, such as "km/h" and "m/s". "" is a pure number.
bool same_dimension(std::string_view unit, std::string_view reference);

/// Convert between a known unit and SI (kelvin, radians, peak amperes and volts).
double to_si(double value, std::string_view unit);
double from_si(double value, std::string_view unit);

}  // namespace fluxfront
