#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace fluxfront {

/// Exponents of length, mass, time, current, temperature, angle and amplitude. Angle keeps hertz apart from rad/s.
/// Amplitude is what `rms` and `peak` carry, so that a bare "250 A" is refused where either might be meant.
struct Dimension {
    std::array<double, 7> exponents{};

    Dimension operator*(const Dimension& other) const;
    Dimension pow(double exponent) const;
    bool operator==(const Dimension& other) const;
};

/// The SI value of x is factor * x + offset.
struct Unit {
    double factor = 1;
    Dimension dimension;
    double offset = 0;
};

/// Reads "mm", "km/h", "N m", "W/(m2 K)", "A rms", "/kg", "miles per hour", "lb-ft" and the like. All that follows a
/// slash or a "per" divides.
std::optional<Unit> find_unit(std::string_view text);

/// Reads the longest unit at the start of `text` (in plain signs), and removes it from `text`.
/// Stops short of a word that is a name, as in "360 deg / poles".
std::optional<Unit> take_unit(std::string_view& text, const std::function<bool(std::string_view)>& is_name);

/// Whether `unit` is known and measures the same as `reference`, such as "km/h" and "m/s". "" is a pure number.
bool same_dimension(std::string_view unit, std::string_view reference);

/// Convert between a known unit and SI (kelvin, radians, peak amperes and volts).
double to_si(double value, std::string_view unit);
double from_si(double value, std::string_view unit);

/// "a length", "a pure number", or the SI units of a dimension that has no name.
std::string describe(const Dimension& dimension);

/// An SI value as people read it, such as "220 mm".
std::string format_quantity(double value, std::string_view unit, int digits = 6);

/// What ends the name of a JSON field in this unit: "_Nm", "_pct", "_rms_V", "_km_per_h"; "" for a pure number.
std::string json_suffix(std::string_view unit);

}  // namespace fluxfront
