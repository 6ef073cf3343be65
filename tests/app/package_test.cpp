#include <cmath>
#include <sstream>

#include "core/constants.hpp"
#include "tests/app/program.hpp"
#include "tests/support/shared_data.hpp"

namespace fluxfront::test {
namespace {

/// The least resistance [ohm] of the example's choke at a mass [kg]. At a given volume Wheeler's formula is best where
/// its three terms are equal.
double least_choke_resistance(double mass) {
    const double volume = mass / (8960 * 0.7);
    const double term = std::cbrt(volume / (2 * pi) * 6 * 9 * 10);
    const double turns_squared = 1e-3 * 3 * term / (0.8e-6 / 0.0254 * square(term / 6));
    return 1.724e-8 * turns_squared * square(2 * pi * term / 6) / (0.7 * volume);
}

class InstalledPackage : public Program {
protected:
    std::string output_of(const std::vector<std::string>& command) const {
        const ProgramRun result = run_other(command);
        EXPECT_EQ(result.code, 0) << joined(command, " ") << '\n' << result.out << result.err;
        return result.out;
    }
};

TEST_F(InstalledPackage, AnOutsideProjectRegistersAModelAndFindsItsFront) {
    const std::filesystem::path build = std::filesystem::path(FLUXFRONT_BINARY).parent_path();
    output_of({"cmake", "--install", build / "app", "--prefix", folder.path() / "first"});
    std::filesystem::rename(folder.path() / "first", folder.path() / "moved");
    std::filesystem::copy(source_file("examples/plugin"), folder.path() / "source");
    output_of({"cmake", "-S", "source", "-B", "build", "-G", "Ninja", "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Werror",
               "-DCMAKE_PREFIX_PATH=" + (folder.path() / "moved").string()});
    output_of({"cmake", "--build", "build"});
    ASSERT_FALSE(HasFailure());

    std::istringstream front(output_of({"build/choke_search", "source/choke.yaml", "run"}));
    std::vector<double> masses;
    std::vector<double> excess;
    std::string unit;
    for (double mass = 0, resistance = 0; front >> mass >> unit >> resistance >> unit;) {
        masses.push_back(mass);
        excess.push_back(resistance / least_choke_resistance(mass) - 1);
    }
    ASSERT_GT(masses.size(), 50);
    std::ranges::sort(excess);
    EXPECT_GT(excess.front(), -1e-5);
    EXPECT_LT(excess[excess.size() / 2], 0.01);
    EXPECT_NEAR(std::ranges::min(masses), 0.3, 0.03);
    EXPECT_NEAR(std::ranges::max(masses), 3, 0.3);

    output_of({"build/choke_fluxfront", "optimize", "source/choke.yaml", "--out", "again", "--threads", "1"});
    EXPECT_EQ(text_of("again/front.csv"), text_of("run/front.csv"));
    EXPECT_THAT(output_of({"build/choke_fluxfront", "describe", "choke"}), testing::HasSubstr("mean_radius"));
    EXPECT_EQ(Json::parse(output_of({"moved/bin/fluxfront", "status", "run", "--json"})).at("front_size"),
              masses.size());
}

}  // namespace
}  // namespace fluxfront::test
