#pragma once

#include <string>
#include <string_view>

#include "core/parameters/parameters.hpp"
#include "core/parameters/spec.hpp"

namespace fluxfront {

inline bool is_numeric(const ParameterSpec& spec) {
    return spec.kind == ParameterKind::real || spec.kind == ParameterKind::integer;
}

/// Reads a value that names no other key. Throws ValueError unless it is valid for the key.
Parameters::Value parse_value(const ParameterSpec& spec, std::string_view text);

/// As a user would write it.
std::string value_text(const Parameters::Value& value, std::string_view unit = "");

/// Null if the value is no material.
const Material* held_material(const Parameters::Value& value);

/// None if the value is no number.
std::optional<double> number_of(const Parameters::Value& value);

/// Why a number does not suit a key.
struct NumberDefect {
    enum class Kind { undefined, fractional, out_of_range } kind = Kind::undefined;
    std::string problem;  ///< without the number
    double severity = 1;  ///< the excess, as a share of the valid range
};

std::optional<NumberDefect> find_number_defect(const ParameterSpec& spec, double value_si);

/// A valid number as the key's kind.
Parameters::Value number_as_value(const ParameterSpec& spec, double value_si);

/// "1 to 5 mm", "at least 0 mm", "true, false", the choices; empty if anything goes.
std::string valid_values(const ParameterSpec& spec);

}  // namespace fluxfront
