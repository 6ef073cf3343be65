#include "core/input/quantity.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/format.h>

#include "core/errors.hpp"
#include "core/input/text.hpp"

namespace fluxfront {
namespace {

/// A function of one argument, with the units of its argument and its result.
struct UnaryFunction {
    double (*apply)(double);
    std::string_view takes;
    std::string_view gives;
};

const std::map<std::string_view, UnaryFunction>& unary_functions() {
    // This small offset keeps floor(0.3 / 0.1) at 3.
    static constexpr double nudge = 1e-9;
    static const std::map<std::string_view, UnaryFunction> functions = {
        {"sin", {[](double x) { return std::sin(x); }, "deg", ""}},
        {"cos", {[](double x) { return std::cos(x); }, "deg", ""}},
        {"tan", {[](double x) { return std::tan(x); }, "deg", ""}},
        {"asin", {[](double x) { return std::asin(x); }, "", "deg"}},
        {"acos", {[](double x) { return std::acos(x); }, "", "deg"}},
        {"atan", {[](double x) { return std::atan(x); }, "", "deg"}},
        {"exp", {[](double x) { return std::exp(x); }, "", ""}},
        {"log", {[](double x) { return std::log(x); }, "", ""}},
        {"round", {[](double x) { return std::round(x); }, "", ""}},
        {"floor", {[](double x) { return std::floor(x + nudge); }, "", ""}},
        {"ceil", {[](double x) { return std::ceil(x - nudge); }, "", ""}}};
    return functions;
}

Dimension dimension_of_unit(std::string_view unit) {
    const std::optional<Unit> found = find_unit(unit);
    if (!found) {
        throw std::logic_error("a declaration has the unknown unit " + in_quotes(unit));
    }
    return found->dimension;
}

void require_alike(std::string_view operation, const std::vector<Quantity>& arguments) {
    for (const Quantity& argument : arguments) {
        if (argument.dimension != arguments[0].dimension) {
            throw ValueError(fmt::format("{} joins {} and {}", in_quotes(operation), describe(arguments[0].dimension),
                                         describe(argument.dimension)),
                             "Give every term a unit of the same kind.");
        }
    }
}

void refuse_reading(bool misused) {
    if (misused) {
        throw ValueError("a temperature in degC or degF is scaled, or added to another",
                         "Write a difference of temperature in K, as in 65 degC + 10 K.");
    }
}

Quantity apply_operator(char sign, const Quantity& a, const Quantity& b) {
    if (sign == '+' || sign == '-') {
        require_alike({&sign, 1}, {a, b});
        refuse_reading(sign == '+' && a.reading && b.reading);
        return {sign == '+' ? a.value + b.value : a.value - b.value, a.dimension,
                sign == '+' ? a.reading || b.reading : a.reading && !b.reading};
    }
    refuse_reading(a.reading || b.reading);
    if (sign == '*') {
        return {a.value * b.value, a.dimension * b.dimension};
    }
    if (sign == '/') {
        return {a.value / b.value, a.dimension * b.dimension.pow(-1)};
    }
    if (b.dimension != Dimension{}) {
        throw ValueError("an exponent is " + describe(b.dimension), "Use a pure number.");
    }
    return {std::pow(a.value, b.value), a.dimension.pow(b.value)};
}

Quantity apply_unary(std::string_view name, const Quantity& x) {
    if (name == "sqrt") {
        return apply_operator('^', x, {0.5});
    }
    if (name == "abs") {
        return {std::abs(x.value), x.dimension, x.reading};
    }
    const UnaryFunction& function = unary_functions().at(name);
    const Dimension takes = dimension_of_unit(function.takes);
    const bool radians = x.dimension == Dimension{};  // as in sin(pi / poles)
    if (x.dimension != takes && !radians) {
        throw ValueError(fmt::format("{} takes {}, not {}", name, describe(takes), describe(x.dimension)),
                         "Divide by a value with that unit first, as in round(length / (1 mm)).");
    }
    return {function.apply(x.value), dimension_of_unit(function.gives)};
}

}  // namespace

double value_as(const Quantity& quantity, std::string_view unit, std::string_view text) {
    const Dimension wanted = dimension_of_unit(unit);
    if (quantity.dimension == wanted) {
        if (quantity.reading && unit == "K") {
            throw ValueError("must be a difference of temperature, but is " + in_quotes(text), "Write it in K.");
        }
        return quantity.value;
    }
    if (quantity.dimension * dimension_of_unit("peak") == wanted) {
        throw ValueError(in_quotes(text) + " does not say whether it is an rms or a peak value",
                         "Write rms or peak after the unit, as in 250 A rms.");
    }
    if (quantity.dimension == Dimension{}) {
        throw ValueError(fmt::format("must be {}, but {} has no unit", describe(wanted), in_quotes(text)),
                         fmt::format("Give it one, as in {:g} {}.", quantity.value, unit));
    }
    throw ValueError(
        fmt::format("must be {}, but {} is {}", describe(wanted), in_quotes(text), describe(quantity.dimension)),
        unit.empty() ? "Leave out the unit." : fmt::format("Use a unit such as {}.", unit));
}

Quantity apply_operation(std::string_view name, const std::vector<Quantity>& arguments) {
    if (name.size() == 1) {
        return apply_operator(name[0], arguments.at(0), arguments.at(1));
    }
    if (name == "min" || name == "max") {
        require_alike(name, arguments);
        const auto undefined = std::ranges::find_if(arguments, [](const Quantity& x) { return std::isnan(x.value); });
        const auto [least, most] = std::ranges::minmax(arguments, {}, &Quantity::value);
        return undefined != arguments.end() ? *undefined : name == "min" ? least : most;
    }
    if (arguments.size() != 1) {
        throw ValueError(fmt::format("{} takes one argument, not {}", name, arguments.size()),
                         "Write decimals with a point.");
    }
    return apply_unary(name, arguments[0]);
}

const std::vector<std::string>& function_names() {
    static const std::vector<std::string> names = [] {
        std::vector<std::string> all = {"min", "max", "sqrt", "abs"};
        for (const auto& [name, function] : unary_functions()) {
            all.emplace_back(name);
        }
        return all;
    }();
    return names;
}

}  // namespace fluxfront
