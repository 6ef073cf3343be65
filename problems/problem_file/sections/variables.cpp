#include "problems/problem_file/sections/variables.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/input/text.hpp"

namespace fluxfront {
namespace {

constexpr double step_rounding = 1e-6;

const std::vector<std::string> variable_keys = {"min", "max", "start", "step", "integer", "choices"};

Parameters::Value member_value(const Entry& member, const ParameterSpec& spec, const std::string& path) {
    const std::string name = dotted(path, member.key);
    return located(member.where, name, [&] { return parse_value(spec, member.scalar(name)); });
}

double member_number(const Entry& member, const ParameterSpec& spec, const std::string& path) {
    return number_of(member_value(member, spec, path)).value_or(0);
}

/// Empty for an expression.
std::string written_unit(const Entry& entry, const std::string& path) {
    return located(entry.where, path, [&] { return Expression(entry.scalar(path)).literal_unit().value_or(""); });
}

std::optional<bool> integer_flag(const Entry& range, const std::string& path) {
    const Entry* flag = range.find("integer");
    if (flag == nullptr) {
        return {};
    }
    return std::get<bool>(member_value(*flag, {.kind = ParameterKind::flag}, path));
}

const Entry& bound_of(const Entry& range, const std::string& key, const std::string& path) {
    const Entry* bound = range.find(key);
    if (bound == nullptr) {
        throw InputError(range.where, path, "the range has no " + key, "Give min and max, or choices.");
    }
    return *bound;
}

double read_step(const Entry& step, const ParameterSpec& spec, const std::string& path) {
    const double value = member_number(step, {.kind = spec.kind, .unit = spec.unit}, path) -
                         to_si(0, written_unit(step, path));  // a step of 5 degC is 5 K
    if (value <= 0) {
        throw InputError(step.where, dotted(path, "step"), "must be positive", "Leave it out for a smooth range.");
    }
    return value;
}

/// `integer: true` on a measure means whole numbers of the unit that `min` is written in.
void restrict_to_whole_numbers(Variable& variable, const Entry& range, const std::string& path) {
    const std::string unit = written_unit(bound_of(range, "min", path), path);
    const double one = to_si(1, unit) - to_si(0, unit);
    variable.step = variable.step > 0 ? variable.step : one;
    for (const double number : {from_si(variable.min, unit), from_si(variable.max, unit), variable.step / one}) {
        if (std::abs(number - std::round(number)) > step_rounding) {
            throw InputError(range.where, path, fmt::format("{:g} is no whole number", number),
                             "With integer: true, min, max and step are whole numbers in the unit of min.");
        }
    }
    if (unit.empty() && variable.unit.empty()) {
        variable.kind = VariableKind::integer;
    }
}

double read_start(const Entry& start, const Variable& variable, const ParameterSpec& spec, const std::string& path) {
    const double value = member_number(start, spec, path);
    const double width = variable.max - variable.min;
    const double allowed = value_at_fraction(variable, width > 0 ? (value - variable.min) / width : 0);
    if (std::abs(value - allowed) > step_rounding * std::max(width, std::abs(value))) {
        throw InputError(start.where, dotted(path, "start"), in_quotes(start.text) + " is not a value of the range",
                         "The nearest is " + format_quantity(allowed, variable.unit) + ".");
    }
    return variable.step > 0 ? allowed : std::clamp(value, variable.min, variable.max);
}

Variable read_range(const Entry& range, const ParameterSpec& spec, const std::string& path) {
    const Entry& min = bound_of(range, "min", path);
    const Entry& max = bound_of(range, "max", path);
    Variable variable{.kind = spec.kind == ParameterKind::integer ? VariableKind::integer : VariableKind::real,
                      .unit = spec.unit,
                      .min = member_number(min, spec, path),
                      .max = member_number(max, spec, path)};
    if (variable.min > variable.max + 1e-12 * std::abs(variable.max)) {
        throw InputError(min.where, path, fmt::format("min, {}, is above max, {}", min.text, max.text),
                         "Swap them, or correct one.");
    }
    variable.max = std::max(variable.min, variable.max);
    if (const Entry* step = range.find("step")) {
        variable.step = read_step(*step, spec, path);
    }
    const std::optional<bool> integer = integer_flag(range, path);
    if (integer == false && spec.kind == ParameterKind::integer) {
        throw InputError(range.where, path, "is a count, so it is always whole", "Remove integer: false.");
    }
    if (integer == true) {
        restrict_to_whole_numbers(variable, range, path);
    }
    const Entry* start = range.find("start");
    variable.start = start == nullptr ? value_at_fraction(variable, 0.5) : read_start(*start, variable, spec, path);
    return variable;
}

VariableEntry read_choices(const Entry& entry, const ParameterSpec& spec, const std::string& path,
                           const std::function<Parameters::Value(const Entry&)>& read_choice) {
    for (const Entry& member : entry.children) {
        if (member.key != "choices" && member.key != "start") {
            throw InputError(member.where, dotted(path, member.key), "does not go with choices", "Remove one of them.");
        }
    }
    VariableEntry read{{.kind = VariableKind::categorical}};
    std::vector<std::string>& names = read.variable.choices;
    for (const Entry& choice : entry.find("choices")->items()) {
        read.choices.push_back(read_choice(choice));
        const std::string name = value_text(read.choices.back(), spec.unit);
        if (std::ranges::count(names, name) > 0) {
            throw InputError(choice.where, path, name + " is among the choices twice",
                             "Remove one, or give each custom steel a name of its own.");
        }
        names.push_back(name);
    }
    if (names.empty()) {
        throw InputError(entry.where, path, "there are no choices", "List them, as in {choices: [a, b]}.");
    }
    read.variable.max = static_cast<double>(names.size() - 1);
    read.variable.start = value_at_fraction(read.variable, 0.5);
    if (const Entry* start = entry.find("start")) {
        const bool by_name = std::ranges::count(names, start->text) > 0;
        const auto found = std::ranges::find(names, by_name ? start->text : value_text(read_choice(*start), spec.unit));
        if (found == names.end()) {
            throw InputError(start->where, dotted(path, "start"), "is not among the choices",
                             suggest(start->text, names));
        }
        read.variable.start = static_cast<double>(found - names.begin());
    }
    return read;
}

}  // namespace

bool looks_like_variable(const Entry& entry) {
    return std::ranges::any_of(variable_keys, [&](const std::string& key) { return entry.find(key) != nullptr; });
}

ParameterSpec implied_spec(const Entry& entry, const std::string& path) {
    ParameterSpec spec{.name = entry.key};
    const Entry* first = entry.find(entry.find("choices") != nullptr ? "choices" : "min");
    if (first != nullptr && !first->items().empty()) {
        spec.unit = written_unit(first->items().front(), path);
    }
    return spec;
}

VariableEntry read_variable(const Entry& entry, const ParameterSpec& spec, const std::string& path,
                            const std::function<Parameters::Value(const Entry&)>& read_choice) {
    entry.allow_only(variable_keys, path);
    if (entry.find("choices") != nullptr) {
        return read_choices(entry, spec, path, read_choice);
    }
    if (!is_numeric(spec)) {
        throw InputError(entry.where, path, "is no number, so it has no range", "Write {choices: [a, b]}.");
    }
    return {read_range(entry, spec, path)};
}

double value_at_fraction(const Variable& variable, double fraction) {
    const double width = variable.max - variable.min;
    const double offset = std::clamp(fraction, 0.0, 1.0) * width;
    const double step = variable.step > 0 || variable.kind == VariableKind::real ? variable.step : 1;
    if (step == 0) {
        return variable.min + offset;
    }
    const double steps =
        std::min(std::ceil(offset / step - 0.5 - step_rounding), std::floor(width / step + step_rounding));
    return variable.min + std::abs(steps) * step;
}

}  // namespace fluxfront
