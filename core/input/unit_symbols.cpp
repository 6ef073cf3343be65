#include "core/input/unit_symbols.hpp"

#include <map>
#include <numbers>
#include <string>

#include "core/constants.hpp"
#include "core/input/text.hpp"

namespace fluxfront {
namespace {

using UnitSymbols = std::map<std::string, Unit, std::less<>>;

Unit base_unit(std::size_t index) {
    Unit unit;
    unit.dimension.exponents.at(index) = 1;
    return unit;
}

Unit operator*(const Unit& a, const Unit& b) {
    return {a.factor * b.factor, a.dimension * b.dimension};
}

Unit operator/(const Unit& a, const Unit& b) {
    return {a.factor / b.factor, a.dimension * b.dimension.pow(-1)};
}

Unit operator*(double factor, const Unit& unit) {
    return {factor * unit.factor, unit.dimension};
}

UnitSymbols with_prefixes(const UnitSymbols& plain) {
    const std::pair<std::string, double> prefixes[] = {{"", 1},     {"p", 1e-12}, {"n", 1e-9}, {"u", 1e-6}, {"m", 1e-3},
                                                       {"c", 1e-2}, {"d", 1e-1},  {"k", 1e3},  {"M", 1e6},  {"G", 1e9}};
    UnitSymbols symbols;
    for (const auto& [symbol, unit] : plain) {
        for (const auto& [prefix, factor] : prefixes) {
            symbols[prefix + symbol] = factor * unit;
        }
    }
    return symbols;
}

/// Imperial factors are the exact ones of NIST Special Publication 811.
UnitSymbols make_unit_symbols() {
    const Unit m = base_unit(0), kg = base_unit(1), s = base_unit(2), ampere = base_unit(3), kelvin = base_unit(4);
    const Unit rad = base_unit(5), peak = base_unit(6), rms = std::numbers::sqrt2 * peak;
    const Unit newton = kg * m / (s * s), joule = newton * m, watt = joule / s, volt = watt / ampere;
    const Unit pascal = newton / (m * m), ohm = volt / ampere, tesla = volt * s / (m * m), hour = 3600 * s;
    const Unit inch = 0.0254 * m, pound = 0.45359237 * kg, pound_force = 9.80665 * (pound * m / (s * s));
    const Unit litre = 1e-3 * (m * m * m), mile = 1609.344 * m;

    // clang-format off
    UnitSymbols symbols = with_prefixes({
        {"m", m}, {"g", 1e-3 * kg}, {"s", s}, {"A", ampere}, {"rad", rad}, {"Hz", Unit{} / s}, {"N", newton},
        {"Nm", joule}, {"J", joule}, {"W", watt}, {"Wh", watt * hour}, {"V", volt}, {"VA", watt}, {"Pa", pascal},
        {"ohm", ohm}, {"Ohm", ohm}, {"S", Unit{} / ohm}, {"H", ohm * s}, {"F", s / ohm}, {"T", tesla},
        {"Wb", volt * s}, {"Vs", volt * s}, {"L", litre}, {"l", litre}, {"bar", 1e5 * pascal}, {"G", 1e-4 * tesla},
        {"Oe", 1e-4 / mu0 * (ampere / m)}});
    const std::pair<std::string_view, Unit> unprefixed[] = {
        {"%", {0.01}}, {"K", kelvin}, {"mK", m * kelvin},  // as in W/mK; nothing here is measured in millikelvin
        {"degC", {1, kelvin.dimension, zero_celsius}},
        {"degF", {5.0 / 9, kelvin.dimension, zero_celsius - 32 * 5.0 / 9}},
        {"deg degree degrees", degree * rad}, {"rps", 2 * pi * (rad / s)}, {"turn", {1}}, {"permille", {1e-3}},
        {"dBA dB", {1}},  // a level stays the number that it is
        {"At", ampere}, {"Wbt", volt * s}, {"Gs", 1e-4 * tesla}, {"kGs", 0.1 * tesla}, {"ozf", 1.0 / 16 * pound_force},
        {"kgf kp", 9.80665 * newton}, {"gf", 9.80665e-3 * newton}, {"daN", 10 * newton},
        {"PS", 75 * 9.80665 * watt},
        {"rev", 2 * pi * rad}, {"rpm RPM", rpm * (rad / s)},
        {"krpm", 1e3 * rpm * (rad / s)}, {"sec secs second seconds", s}, {"min", 60 * s}, {"h hr", hour},
        {"t", 1e3 * kg}, {"kph kmh kmph", 1e3 * m / hour}, {"mph", mile / hour}, {"mps", m / s},
        {"in inch", inch}, {"mil", 1e-3 * inch}, {"ft", 12 * inch}, {"mi", mile}, {"lb lbs", pound},
        {"oz", 1.0 / 16 * pound}, {"lbf", pound_force}, {"psi", pound_force / (inch * inch)},
        {"ksi", 1e3 * pound_force / (inch * inch)}, {"hp bhp", 550 * 12 * (pound_force * inch / s)},
        {"rms RMS", rms}, {"peak pk", peak}, {"Arms", ampere * rms}, {"Apk Apeak", ampere * peak},
        {"Vrms", volt * rms}, {"Vpk Vpeak", volt * peak}};
    // clang-format on
    for (const auto& [spellings, unit] : unprefixed) {
        for (const std::string& spelling : split(spellings, ' ')) {
            symbols[spelling] = unit;
        }
    }
    return symbols;
}

}  // namespace

std::optional<Unit> find_unit_symbol(std::string_view symbol) {
    static const UnitSymbols symbols = make_unit_symbols();
    const auto found = symbols.find(symbol);
    return found == symbols.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace fluxfront
