#include "core/materials/custom_steel.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "core/input/text_file.hpp"
#include "core/input/units.hpp"
#include "core/materials/library.hpp"
#include "tests/core/materials/curve_checks.hpp"
#include "tests/support/shared_data.hpp"
#include "tests/support/tables.hpp"

namespace fluxfront {
namespace {

using testing::HasSubstr;

constexpr const char* short_curve = "H [A/m],B [T]\n60,0.5\n110,1.0\n270,1.3\n1700,1.5\n7000,1.7\n12000,1.8\n";
constexpr IronLossModel known_loss{0.02, 1.85, 6e-5, 4e-4};

Parameters figures(std::initializer_list<std::pair<const char*, double>> values) {
    Parameters parameters;
    for (const auto& [name, value] : values) {
        parameters.set(name, value);
    }
    return parameters;
}

Steel steel_from(const std::string& bh, const std::string& losses = "", const Parameters& parameters = {}) {
    const auto curve = bh.empty() ? nullptr : std::make_unique<TableFile>(bh, "bh.csv");
    const auto loss = losses.empty() ? nullptr : std::make_unique<TableFile>(losses, "loss.csv");
    return *make_custom_steel(parameters, curve.get(), loss.get(), {"p.yaml", 7});
}

std::string refusal(const std::string& bh, const std::string& losses = "", const Parameters& parameters = {}) {
    try {
        steel_from(bh, losses, parameters);
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

std::string loss_rows(std::initializer_list<double> frequencies) {
    std::string text = "f [Hz],B [T],P [W/kg]\n";
    for (const double frequency : frequencies) {
        for (const double peak : {0.5, 0.8, 1.0, 1.2, 1.5}) {
            text += fmt::format("{},{},{}\n", frequency, peak, known_loss.specific_loss(frequency, peak));
        }
    }
    return text;
}

TEST(CustomSteel, CurvePassesThroughItsPointsAndSaturates) {
    const Steel steel = steel_from(short_curve, "", figures({{"saturation_polarization", 2.05}}));
    test::expect_physical(*steel.curve);
    EXPECT_NEAR(steel.curve->flux_density(270), 1.3, 1e-12);
    EXPECT_NEAR(steel.curve->flux_density(12000), 1.8, 1e-12);
    EXPECT_NEAR(test::saturation_polarization(*steel.curve), 2.05, 1e-3);
}

TEST(CustomSteel, PolarisationOtherUnitsAndAnyOrderGiveTheSameCurve) {
    std::string text = "J [mT];mu_r;H [kA/m]\n";
    const Steel plain = steel_from(short_curve);
    for (const double field : {12000, 7000, 1700, 1700, 270, 110, 60, 0}) {
        text += fmt::format("{:.6f};1;{:.4f}\n", 1e3 * (plain.curve->flux_density(field) - mu0 * field), field / 1e3);
    }
    for (const double field : {30, 500, 9000, 80000}) {
        EXPECT_NEAR(steel_from(text).curve->flux_density(field), plain.curve->flux_density(field), 1e-6);
    }
}

TEST(CustomSteel, TailFlatterThanVacuumIsLifted) {
    const Steel steel = steel_from(std::string(short_curve) + "50000,2.0\n100000,2.03\n");
    test::expect_physical(*steel.curve);
    EXPECT_NEAR(steel.curve->flux_density(1e5), 2.0 + mu0 * 5e4, 1e-9);
}

TEST(CustomSteel, TailPredictsThePartOfACurveThatWasCutOff) {
    SKIP_WITHOUT_SHARED_DATA();
    for (const std::string name : {"M235-35A", "M19-29ga", "NO20-1200H"}) {
        const Table whole = read_table(test::shared_data("materials/" + name + "-bh.csv"));
        for (const double cut : {1.56, 1.8}) {
            std::string part = "H [A/m],B [T]\n";
            std::size_t row = 0;
            for (; whole.columns[1].values.at(row) <= cut; ++row) {
                part += fmt::format("{},{}\n", whole.columns[0].values[row].value_or(0),
                                    whole.columns[1].values[row].value_or(0));
            }
            const Steel steel = steel_from(part);
            for (; row < whole.lines.size(); ++row) {
                const double predicted = steel.curve->flux_density(whole.columns[0].values[row].value_or(0));
                EXPECT_NEAR(predicted / whole.columns[1].values[row].value_or(0), 1, 0.05) << name << " " << cut;
            }
        }
    }
}

TEST(CustomSteel, EveryReferenceTableIsAccepted) {
    SKIP_WITHOUT_SHARED_DATA();
    int tables = 0;
    for (const auto& entry : std::filesystem::directory_iterator(test::shared_data("materials"))) {
        const std::string path = entry.path().string();
        SCOPED_TRACE(path);
        if (path.ends_with("-bh.csv")) {
            test::expect_physical(*steel_from(read_text_file(path)).curve);
            ++tables;
        } else if (path.ends_with("-loss.csv")) {
            EXPECT_LT(steel_from("", read_text_file(path)).loss_error, 0.2);
            ++tables;
        }
    }
    EXPECT_GE(tables, 21);
}

TEST(CustomSteel, LossFitRecoversKnownCoefficients) {
    const Steel steel = steel_from("", loss_rows({50, 200, 1000}));
    EXPECT_NEAR(steel.loss.hysteresis / known_loss.hysteresis, 1, 1e-3);
    EXPECT_NEAR(steel.loss.exponent, known_loss.exponent, 1e-9);
    EXPECT_NEAR(steel.loss.eddy / known_loss.eddy, 1, 1e-3);
    EXPECT_NEAR(steel.loss.excess / known_loss.excess, 1, 1e-3);
    EXPECT_LT(steel.loss_error, 1e-4);
}

TEST(CustomSteel, LossesMayHaveAColumnForEachFrequency) {
    std::string text = "J [T],50 Hz [W/kg],P 0.4 kHz [W/kg],P_1000Hz [W/kg]\n";
    for (const double peak : {0.5, 1.0, 1.5}) {
        text +=
            fmt::format("{},{},{},{}\n", peak, known_loss.specific_loss(50, peak), known_loss.specific_loss(400, peak),
                        peak > 1 ? "" : fmt::to_string(known_loss.specific_loss(1000, peak)));
    }
    EXPECT_NEAR(steel_from("", text).loss.specific_loss(700, 1.3) / known_loss.specific_loss(700, 1.3), 1, 1e-3);
}

TEST(CustomSteel, OneFrequencyKeepsTheBaseGradesEddyLossScaledToTheThickness) {
    const Steel steel =
        steel_from("", loss_rows({50, 400}), figures({{"thickness", 0.7e-3}, {"max_fit_frequency", 60}}));
    EXPECT_NEAR(steel.loss.eddy / find_steel("M270-35A")->loss.eddy, 4, 1e-9);
    EXPECT_NEAR(steel.loss.specific_loss(50, 1.2) / known_loss.specific_loss(50, 1.2), 1, 0.02);
    EXPECT_THAT(steel.source, HasSubstr("rise with frequency is assumed"));
}

TEST(CustomSteel, CoefficientsReplaceTheWholeLossModel) {
    const Steel steel = steel_from("", "", figures({{"hysteresis_coefficient", 0.02}, {"eddy_coefficient", 1e-4}}));
    EXPECT_NEAR(steel.loss.specific_loss(100, 2), 0.02 * 100 * 4 + 1e-4 * 200 * 200, 1e-12);
}

TEST(CustomSteel, BadCurvesAreRefusedAtTheirLine) {
    EXPECT_THAT(refusal("H,B\n60,0.5\n110,1\n270,1.3\n"), HasSubstr("bh.csv:1: \"H\" has no unit of field strength"));
    EXPECT_THAT(refusal(std::string(short_curve) + "20000,1.19\n"), HasSubstr("bh.csv:8: the curve does not rise"));
    EXPECT_THAT(refusal(std::string(short_curve) + "-60,-0.5\n"), HasSubstr("bh.csv:8: H [A/m]: -60 is negative"));
    EXPECT_THAT(refusal(std::string(short_curve) + "20000,\n"), HasSubstr("bh.csv:8: B [T]: the cell holds no"));
    EXPECT_THAT(refusal("B [T],H [A/m]\n60,0.5\n110,1.0\n270,1.3\n"), HasSubstr("seem to be swapped"));
    EXPECT_THAT(refusal("H [A/m],B [T]\n0,0\n110,1.0\n"), HasSubstr("too few"));
    EXPECT_THAT(refusal(short_curve, "", figures({{"saturation_polarization", 1.5}})), HasSubstr("p.yaml:7"));
}

TEST(CustomSteel, BadLossesAreRefused) {
    const std::string rows = loss_rows({50, 400});
    EXPECT_THAT(refusal("", rows + "400,1.3,370\n"), HasSubstr("loss.csv:12: 370 W/kg"));
    EXPECT_THAT(refusal("", rows + "400,1.3,3.7\n"), HasSubstr("loss.csv:12: 3.7 W/kg"));
    EXPECT_THAT(refusal("", "B [T],P [W/kg]\n1,1.1\n1.5,2.5\n"), HasSubstr("no column has a unit of frequency"));
    EXPECT_THAT(refusal("", rows, figures({{"max_fit_frequency", 10}})), HasSubstr("too few"));
    EXPECT_THAT(refusal("", rows, figures({{"eddy_coefficient", 1e-4}})), HasSubstr("both"));
    EXPECT_THAT(refusal("", "", figures({{"eddy_coefficient", 1e-4}})),
                HasSubstr("hysteresis_coefficient: is missing"));
}

TEST(CustomSteel, EveryDeclaredUnitIsKnown) {
    for (const ParameterSpec& spec : custom_steel_parameters()) {
        EXPECT_TRUE(same_dimension(spec.unit, spec.unit)) << spec.name;
    }
}

}  // namespace
}  // namespace fluxfront
