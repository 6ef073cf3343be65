#include "core/materials/library.hpp"

#include <algorithm>
#include <array>
#include <fstream>
#include <sstream>
#include <vector>

#include "tests/core/materials/curve_checks.hpp"
#include "tests/support/known_miss.hpp"
#include "tests/support/shared_data.hpp"

namespace fluxfront {
namespace {

/// The rows of a reference table of up to three numbers.
std::vector<std::array<double, 3>> reference_rows(const std::string& name) {
    std::ifstream file(test::shared_data("materials/" + name));
    std::vector<std::array<double, 3>> rows;
    std::string line;
    std::getline(file, line);
    while (std::getline(file, line)) {
        std::replace(line.begin(), line.end(), ',', ' ');
        auto& row = rows.emplace_back();
        std::istringstream(line) >> row[0] >> row[1] >> row[2];
    }
    EXPECT_FALSE(rows.empty()) << name;
    return rows;
}

TEST(Library, EverySteelCurveIsPhysical) {
    for (const auto& steel : builtin_steels()) {
        SCOPED_TRACE(steel->name);
        test::expect_physical(*steel->curve);
        const double saturation = test::saturation_polarization(*steel->curve);
        EXPECT_GT(saturation, 1.9);
        EXPECT_LT(saturation, steel->family == "steel" ? 2.16 : 2.4);
    }
}

TEST(Library, CurvesFollowTheirTablesAboveOneTesla) {
    SKIP_WITHOUT_SHARED_DATA();
    for (const auto& steel : builtin_steels()) {
        const bool cobalt = steel->family == "cobalt_iron";
        const double tolerance = cobalt || steel->name == "M800-50A" ? 0.016 : 0.007;
        for (const auto& row : reference_rows((cobalt ? "Vacodur-opt-mag" : steel->name) + "-bh.csv")) {
            if (row[1] >= 1) {
                EXPECT_NEAR(steel->curve->flux_density(row[0]) / row[1], 1, tolerance) << steel->name << " " << row[0];
            }
        }
    }
}

TEST(Library, LossesPredictTheFrequencyThatTheFitLeftOut) {
    SKIP_WITHOUT_SHARED_DATA();
    for (const std::string name :
         {"M235-35A", "M250-35A", "M270-35A", "M330-35A", "M400-50A", "NO20-1200H", "M19-29ga"}) {
        double sum = 0;
        int count = 0;
        for (const auto& [frequency, peak, loss] : reference_rows(name + "-loss.csv")) {
            if (frequency == 200 && peak >= 0.4 && peak <= 1.7) {
                sum += square(find_steel(name)->loss.specific_loss(frequency, peak) / loss - 1);
                ++count;
            }
        }
        EXPECT_LT(std::sqrt(sum / count), 0.1) << name;
    }
}

TEST(Library, LossesMeetTheDataSheetsUpToTenKilohertz) {
    SKIP_WITHOUT_SHARED_DATA();
    for (const std::string name :
         {"M235-35A", "M250-35A", "M270-35A", "M330-35A", "M400-50A", "NO20-1200H", "M19-29ga"}) {
        double worst = 0;
        for (const auto& [frequency, peak, loss] : reference_rows(name + "-loss.csv")) {
            const double error = find_steel(name)->loss.specific_loss(frequency, peak) / loss - 1;
            worst = std::fmax(worst, loss >= 0.2 ? std::abs(error) : 0);
        }
        if (name == "M400-50A") {
            EXPECT_TRUE(test::is_known_miss(1 + worst, {1, 0.15, 1.154, "one permeability serves every flux density"}));
        } else {
            EXPECT_LT(worst, 0.15) << name;
        }
    }
}

TEST(Library, SteelsMeetTheLossThatTheirDesignationGuarantees) {
    for (const std::string name :
         {"M235-35A", "M250-35A", "M270-35A", "M330-35A", "M400-50A", "M530-65A", "M800-50A"}) {
        const double guaranteed = std::stod(name.substr(1, 3)) / 100;
        const double loss = find_steel(name)->loss.specific_loss(50, 1.5);
        EXPECT_LE(loss, guaranteed) << name;
        EXPECT_GT(loss, 0.77 * guaranteed) << name;
        EXPECT_DOUBLE_EQ(find_steel(name)->thickness, std::stod(name.substr(5, 2)) * 1e-5);
    }
}

TEST(Library, NeodymiumIsAtRiskWhenHotAndFerriteWhenCold) {
    const auto neodymium = find_magnet("N42UH");
    EXPECT_NEAR(neodymium->remanence_at(zero_celsius + 150), 1.106, 0.002);
    EXPECT_NEAR(neodymium->knee_flux_density_at(zero_celsius + 150), 0.219, 0.005);
    for (const auto& magnet : builtin_magnets()) {
        const double rise =
            magnet->knee_flux_density_at(zero_celsius + 80) - magnet->knee_flux_density_at(zero_celsius);
        EXPECT_EQ(rise < 0, magnet->family == "ferrite") << magnet->name;
        EXPECT_GT(magnet->knee_field_at(1000), 0);
        EXPECT_GT(magnet->remanence_at(2000), 0);
    }
}

TEST(Library, CopperFollowsTheUsualTemperatureRule) {
    const auto copper = find_conductor("copper");
    EXPECT_NEAR(copper->resistivity_at(zero_celsius + 120) / copper->resistivity, (234.5 + 120) / (234.5 + 20), 1e-3);
}

TEST(Library, LookUpIgnoresCaseAndKnowsNoOtherNames) {
    EXPECT_EQ(find_steel("m270-35a")->name, "M270-35A");
    EXPECT_EQ(find_sleeve("Carbon_Fiber")->name, "carbon_fiber");
    EXPECT_EQ(find_steel("M270"), nullptr);
    EXPECT_EQ(find_magnet("copper"), nullptr);
}

}  // namespace
}  // namespace fluxfront
