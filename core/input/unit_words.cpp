#include "core/input/unit_words.hpp"

#include <map>
#include <string>

#include "core/input/text.hpp"
#include "core/input/unit_symbols.hpp"

namespace fluxfront {
namespace {

constexpr double standard_gravity = 9.80665;  // m/s2
constexpr Dimension of_length{{1}};
constexpr Dimension of_mass{{0, 1}};
constexpr Dimension of_force{{1, 1, -2}};

/// A unit's full name, in the singular or the plural.
std::optional<Unit> spelled_unit(const std::string& lower) {
    // clang-format off
    static const std::map<std::string, std::string, std::less<>> symbols = {
        {"meter", "m"}, {"metre", "m"}, {"gram", "g"}, {"tonne", "t"}, {"second", "s"}, {"sec", "s"}, {"minute", "min"},
        {"min", "min"}, {"hour", "h"}, {"hr", "h"}, {"ampere", "A"}, {"amp", "A"}, {"volt", "V"}, {"watt", "W"},
        {"joule", "J"}, {"newton", "N"}, {"pascal", "Pa"}, {"hertz", "Hz"}, {"ohm", "ohm"}, {"henry", "H"},
        {"henries", "H"}, {"farad", "F"}, {"siemens", "S"}, {"tesla", "T"}, {"weber", "Wb"}, {"gauss", "G"},
        {"oersted", "Oe"}, {"liter", "L"}, {"litre", "L"}, {"kelvin", "K"}, {"celsius", "degC"}, {"cel", "degC"},
        {"fahrenheit", "degF"}, {"radian", "rad"}, {"degree", "deg"}, {"revolution", "rev"}, {"rev", "rev"},
        {"turn", "turn"}, {"percent", "%"}, {"pct", "%"}, {"inch", "in"}, {"inches", "in"}, {"foot", "ft"},
        {"feet", "ft"}, {"mile", "mi"}, {"pound", "lb"}, {"ounce", "oz"}, {"horsepower", "hp"}};
    // clang-format on
    auto found = symbols.find(lower);
    if (found == symbols.end() && lower.ends_with('s')) {
        found = symbols.find(lower.substr(0, lower.size() - 1));
    }
    return found == symbols.end() ? std::nullopt : find_unit_symbol(found->second);
}

/// A unit's name after an SI prefix, which may be spelt out or be its letter.
std::optional<Unit> prefixed_word(std::string_view word) {
    static constexpr std::pair<std::string_view, double> prefixes[] = {
        {"nano", 1e-9}, {"micro", 1e-6}, {"milli", 1e-3}, {"centi", 1e-2}, {"kilo", 1e3}, {"mega", 1e6},
        {"giga", 1e9},  {"u", 1e-6},     {"m", 1e-3},     {"k", 1e3},      {"K", 1e3}};
    const std::string lower = lower_case(word);
    for (const auto& [prefix, factor] : prefixes) {
        const bool starts = prefix.size() > 1 ? lower.starts_with(prefix) : word.starts_with(prefix);
        std::optional<Unit> unit = starts ? spelled_unit(lower.substr(prefix.size())) : std::nullopt;
        if (unit && unit->offset == 0) {
            unit->factor *= factor;
            return unit;
        }
    }
    return {};
}

/// A symbol in any letter case, except where case tells two usual units apart, as in mW and MW, s and S, or t and T.
std::optional<Unit> symbol_in_any_case(const std::string& lower) {
    static const std::vector<std::string> symbols = split(
        "A kA V kV W kW J kJ VA kVA kWh Hz kHz kg km mm cm kN kNm Wb mWb Vs mVs Oe kOe mT mH uH kPa MPa GPa rad deg "
        "degC "
        "degF rpm krpm rps kph kmh kmph mph mps in ft lb lbs lbf oz ozf kgf hp bhp rms peak Arms Apk Apeak Vrms Vpk "
        "Vpeak",
        ' ');
    for (const std::string& symbol : symbols) {
        if (symbol.size() == lower.size() && lower_case(symbol) == lower) {
            return find_unit_symbol(symbol);
        }
    }
    return {};
}

std::optional<Unit> single_unit(std::string_view word) {
    const std::string lower = lower_case(word);
    std::optional<Unit> unit = find_unit_symbol(word);
    unit = unit ? unit : spelled_unit(lower);
    unit = unit ? unit : symbol_in_any_case(lower);
    return unit ? unit : prefixed_word(word);
}

/// A unit of torque, from a force or a weight and a lever arm. Short symbols may be run together only in this way, or
/// most words would read as units.
std::optional<Unit> torque_of(const Unit& force, std::string_view force_word, const Unit& arm) {
    const bool weight = force.dimension == of_mass && force_word.size() > 1;
    if ((!weight && force.dimension != of_force) || arm.dimension != of_length || arm.factor > 1) {
        return {};
    }
    return Unit{force.factor * arm.factor * (weight ? standard_gravity : 1), of_force * of_length};
}

std::optional<Unit> joined_units(std::string_view first, std::string_view second) {
    constexpr std::size_t shortest_word = 4;
    const std::optional<Unit> a = single_unit(first);
    const std::optional<Unit> b = a ? single_unit(second) : std::nullopt;
    if (!a || !b) {
        return {};
    }
    std::optional<Unit> unit = torque_of(*a, first, *b);
    unit = unit ? unit : torque_of(*b, second, *a);
    const bool turns = lower_case(second).starts_with("turn");
    const bool in_words = first.size() >= shortest_word && second.size() >= shortest_word;
    if (!unit && (turns || in_words) && a->dimension.exponents.back() == 0) {
        return Unit{a->factor * b->factor, a->dimension * b->dimension};
    }
    return unit;
}

}  // namespace

std::optional<Unit> find_unit_word(std::string_view word) {
    constexpr std::size_t longest = 32;
    if (word.size() > longest) {
        return {};
    }
    if (const std::size_t joint = word.find('_'); joint != std::string_view::npos) {
        return joined_units(word.substr(0, joint), word.substr(joint + 1));
    }
    std::optional<Unit> unit = single_unit(word);
    for (std::size_t at = 1; !unit && at < word.size(); ++at) {
        unit = joined_units(word.substr(0, at), word.substr(at));
    }
    return unit;
}

Unit weighed(const Unit& unit) {
    const bool weight_on_arm = unit.dimension == of_mass * of_length && unit.factor != 1;
    return weight_on_arm ? Unit{unit.factor * standard_gravity, of_force * of_length} : unit;
}

}  // namespace fluxfront
