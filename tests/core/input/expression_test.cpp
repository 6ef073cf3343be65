#include "core/input/expression.hpp"

#include <gmock/gmock.h>

#include "core/constants.hpp"
#include "core/errors.hpp"
#include "tests/support/input_errors.hpp"

namespace fluxfront {
namespace {

struct Reading {
    const char* text;
    const char* unit;
    double si;
};

TEST(Quantity, IsReadInSi) {
    const double root2 = std::numbers::sqrt2;
    const Reading readings[] = {{"220 mm", "m", 0.22},
                                {"220mm", "m", 0.22},
                                {"1 in", "mm", 0.0254},
                                {"3000 rpm", "rpm", 100 * pi},
                                {"314.159265359 rad/s", "rpm", 100 * pi},
                                {"250 A rms", "A peak", 250 * root2},
                                {"250 Apk", "A rms", 250},
                                {"10 A/mm2 rms", "A rms/mm2", 1e7 * root2},
                                {"-20 degC", "degC", 253.15},
                                {"\u221220\u00a0\u00b0C", "degC", 253.15},
                                {"212 degF", "degC", 373.15},
                                {"65 degC + 10 K", "degC", 348.15},
                                {"9 /kg", "/kg", 9},
                                {"9000 / t", "/kg", 9},
                                {"1 %", "", 0.01},
                                {"-0.12 %/degC", "1/K", -0.0012},
                                {"0.65 m\u00b2", "m2", 0.65},
                                {"220 N\u00b7m", "Nm", 220},
                                {"220 N-m", "Nm", 220},
                                {"1 lbf ft", "Nm", 1.3558179483314},
                                {"1 lb-ft", "Nm", 1.3558179483314},
                                {"12 in_lbs", "Nm", 1.3558179483314},
                                {"100 kg cm", "Nm", 9.80665},
                                {"2 kNewtonMeter", "Nm", 2000},
                                {"60 miles per hour", "km/h", 26.8224},
                                {"3 MetersPerSecond", "km/h", 3},
                                {"5 kA_per_meter", "A/m", 5000},
                                {"4 kilowatts per cubic metre", "W/m3", 4000},
                                {"0.45359237 w/Lb", "W/kg", 1},
                                {"7 KW", "kW", 7000},
                                {"5 mm-1 mm", "mm", 0.004},
                                {"1 hp", "kW", 745.69987158227},
                                {"60 mph", "km/h", 26.8224},
                                {"3 kW/(m2 K)", "W/m2K", 3000},
                                {"0.2 W/mK", "W/(m K)", 0.2},
                                {"1 kOe", "A/m", 79577.4715459},
                                {"8 L/min", "m3/s", 8e-3 / 60},
                                {"0.5 uohm m", "ohm m", 5e-7},
                                {"2 + 3 * 4 ^ 2 / 8 - 1", "", 7},
                                {"-2^2", "", -4},
                                {"2^-1", "", 0.5},
                                {"2^3^2", "", 512},
                                {"8 / 4 / 2", "", 1},
                                {"sqrt(9 mm2) - 1 mm", "mm", 2e-3},
                                {"2 * min(1 m, 5 mm, 1 in)", "mm", 0.01},
                                {"1 / max(2, 4)", "", 0.25},
                                {"sin(30 deg) + cos(pi)", "", -0.5},
                                {"atan(1)", "deg", pi / 4},
                                {"floor(0.3 / 0.1)", "", 3}};
    for (const auto& [text, unit, si] : readings) {
        EXPECT_NEAR(parse_quantity(text, unit), si, 1e-11 * std::abs(si)) << text;
    }
}

TEST(Quantity, MistakesAreNamed) {
    const std::string deep = std::string(5000, '(') + "1";
    const std::array<const char*, 3> mistakes[] = {{"0.8 A", "mm", "must be a length, but \"0.8 A\" is a current"},
                                                   {"0.8", "mm", "has no unit"},
                                                   {"250 A", "A rms", "rms or a peak"},
                                                   {"50 Hz", "rpm", "is a frequency"},
                                                   {"30", "deg", "has no unit"},
                                                   {"1 mm + 1", "mm", "joins a length and a pure number"},
                                                   {"3 furlong", "mm", "\"furlong\" in"},
                                                   {"3 mw", "W", "\"mw\" in"},
                                                   {"0,8 mm", "mm", "from \",8 mm\""},
                                                   {"1 400 kg", "kg", "from \"400 kg\""},
                                                   {"(1", "", "ends too early"},
                                                   {"", "", "ends too early"},
                                                   {"1/0", "", "no finite value"},
                                                   {"max(1, sqrt(-1))", "", "no finite value"},
                                                   {"20 degC + 5 degC", "degC", "added to another"},
                                                   {"10 degC", "K", "difference"},
                                                   {"round(3 mm)", "mm", "takes a pure number"},
                                                   {"sine(1)", "", "unknown function"},
                                                   {"nan", "", "no number"},
                                                   {"1e999", "", "cannot read"},
                                                   {deep.c_str(), "", "nested too deeply"}};
    for (const auto& mistake : mistakes) {
        EXPECT_THAT(test::message_of<ValueError>([&] { parse_quantity(mistake[0], mistake[1]); }),
                    testing::HasSubstr(mistake[2]));
    }
}

TEST(Expression, TellsNamesFromUnits) {
    const Expression expression("360 deg / h + 1 deg*winding.turns * (36 km/h) / (10 m/s)",
                                [](std::string_view word) { return word == "h"; });
    EXPECT_THAT(expression.names(), testing::ElementsAre("h", "winding.turns"));
    EXPECT_NEAR(value_as(expression.evaluate({{8}, {5}}), "deg", ""), 50 * degree, 1e-12);
}

TEST(Expression, ANameOutranksAUnitInWords) {
    const Expression expression("6 kg/miles", [](std::string_view word) { return word == "miles"; });
    EXPECT_EQ(value_as(expression.evaluate({{2}}), "kg", ""), 3);
}

TEST(Unit, EndsTheNameOfAJsonField) {
    const std::pair<const char*, const char*> suffixes[] = {{"", ""},
                                                            {"N m", "_Nm"},
                                                            {"%", "_pct"},
                                                            {"V rms", "_rms_V"},
                                                            {"/kg", "_per_kg"},
                                                            {"kg m2", "_kg_m2"},
                                                            {"A rms/mm2", "_rms_A_per_mm2"},
                                                            {"W/(m K)", "_W_per_m_K"}};
    for (const auto& [unit, suffix] : suffixes) {
        EXPECT_EQ(json_suffix(unit), suffix);
    }
}

}  // namespace
}  // namespace fluxfront
