#include "core/parameters/value_text.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/errors.hpp"
#include "core/input/expression.hpp"
#include "core/input/text.hpp"
#include "core/input/text_file.hpp"
#include "core/materials/library.hpp"

namespace fluxfront {
namespace {

template <class Kind>
Parameters::Value material_named(std::string_view name, std::span<const std::shared_ptr<const Kind>> library,
                                 const char* kind) {
    std::vector<std::string> names;
    for (const auto& material : library) {
        if (lower_case(material->name) == lower_case(name)) {
            return material;
        }
        names.push_back(material->name);
    }
    const std::string meant = likely_meant(name, names);
    throw ValueError(fmt::format("unknown {} {}", kind, in_quotes(name)),
                     (meant.empty() ? "" : "Did you mean " + meant + "? ") + "Built in are " + joined(names) + ".");
}

bool parse_flag(std::string_view text) {
    const std::string word = lower_case(text);
    const bool yes = word == "true" || word == "yes" || word == "on";
    if (!yes && word != "false" && word != "no" && word != "off") {
        throw ValueError(in_quotes(text) + " is neither true nor false", "Write true or false.");
    }
    return yes;
}

std::string parse_choice(std::string_view text, const std::vector<std::string>& choices) {
    for (const std::string& choice : choices) {
        if (lower_case(choice) == lower_case(text)) {
            return choice;
        }
    }
    throw ValueError("unknown choice " + in_quotes(text), suggest(text, choices));
}

Parameters::Value parse_number(const ParameterSpec& spec, std::string_view text) {
    const double value = parse_quantity(text, spec.unit);
    if (const auto defect = find_number_defect(spec, value)) {
        throw ValueError(in_quotes(text) + " " + defect->problem, capitalized(spec.help));
    }
    return number_as_value(spec, value);
}

}  // namespace

Parameters::Value parse_value(const ParameterSpec& spec, std::string_view text) {
    text = trimmed(text);
    switch (spec.kind) {
        case ParameterKind::real:
        case ParameterKind::integer:
            return parse_number(spec, text);
        case ParameterKind::flag:
            return parse_flag(text);
        case ParameterKind::choice:
            return parse_choice(text, spec.choices);
        case ParameterKind::steel:
            return material_named(text, builtin_steels(), "steel");
        case ParameterKind::magnet:
            return material_named(text, builtin_magnets(), "magnet material");
        case ParameterKind::conductor:
            return material_named(text, builtin_conductors(), "conductor");
        case ParameterKind::sleeve:
            return material_named(text, builtin_sleeves(), "sleeve material");
        case ParameterKind::file:
            return std::make_shared<const NamedText>(NamedText{std::string(text), read_text_file(text)});
        case ParameterKind::text:
        case ParameterKind::columns:
            break;
    }
    return std::string(text);
}

const Material* held_material(const Parameters::Value& value) {
    return std::visit(
        [](const auto& held) -> const Material* {
            if constexpr (requires { held->family; }) {
                return held.get();
            }
            return nullptr;
        },
        value);
}

std::optional<double> number_of(const Parameters::Value& value) {
    if (const int* whole = std::get_if<int>(&value)) {
        return *whole;
    }
    const double* real = std::get_if<double>(&value);
    return real != nullptr ? std::optional(*real) : std::nullopt;
}

std::string value_text(const Parameters::Value& value, std::string_view unit) {
    if (const Material* material = held_material(value)) {
        return material->name;
    }
    if (const std::optional<double> number = number_of(value)) {
        return format_quantity(*number, unit, 10);
    }
    if (const auto* file = std::get_if<std::shared_ptr<const NamedText>>(&value)) {
        return (*file)->name;
    }
    const bool* flag = std::get_if<bool>(&value);
    return flag == nullptr ? std::get<std::string>(value) : *flag ? "true" : "false";
}

std::optional<NumberDefect> find_number_defect(const ParameterSpec& spec, double value_si) {
    constexpr double rounding = 1e-9;
    if (!std::isfinite(value_si)) {
        return NumberDefect{NumberDefect::Kind::undefined, "has no finite value"};
    }
    const bool whole = spec.kind == ParameterKind::integer;
    const double largest = whole ? std::numeric_limits<int>::max() : std::numeric_limits<double>::infinity();
    const double min = std::max(spec.min, -largest);
    const double max = std::min(spec.max, largest);
    const double value = from_si(value_si, spec.unit);
    const double bound = std::clamp(value, min, max);
    if (std::abs(value - bound) > rounding * std::max(std::abs(bound), 1e-3)) {
        // Relative to the smaller of the range's width and the bound's size, since many ranges are generous.
        const double size = std::min(max - min, std::max(std::abs(bound), 1.0));
        ParameterSpec valid = {.unit = spec.unit, .min = min, .max = max};
        return NumberDefect{NumberDefect::Kind::out_of_range, "is outside the valid range, " + valid_values(valid),
                            size > 0 ? std::abs(value - bound) / size : 1};
    }
    if (whole && std::abs(value - std::round(value)) > rounding) {
        return NumberDefect{NumberDefect::Kind::fractional, "is no whole number", std::abs(value - std::round(value))};
    }
    return {};
}

Parameters::Value number_as_value(const ParameterSpec& spec, double value_si) {
    if (spec.kind == ParameterKind::integer) {
        return static_cast<int>(std::lround(value_si));
    }
    return value_si;
}

std::string valid_values(const ParameterSpec& spec) {
    if (!is_numeric(spec)) {
        return spec.kind == ParameterKind::flag ? "true, false" : joined(spec.choices);
    }
    const std::string unit = spec.unit.empty() ? "" : " " + spec.unit;
    if (std::isfinite(spec.min) && std::isfinite(spec.max)) {
        return fmt::format("{:g} to {:g}{}", spec.min, spec.max, unit);
    }
    if (std::isfinite(spec.min)) {
        return fmt::format("at least {:g}{}", spec.min, unit);
    }
    return std::isfinite(spec.max) ? fmt::format("at most {:g}{}", spec.max, unit) : "";
}

}  // namespace fluxfront
