#include "core/network/reluctance_network.hpp"

#include <algorithm>
#include <random>

#include <gtest/gtest.h>

#include "core/constants.hpp"
#include "core/errors.hpp"

namespace fluxfront {
namespace {

constexpr int ground = FluxPath::ground;

/// Froehlich's curve, with which a simple circuit has a closed form.
class FroehlichCurve final : public BhCurve {
public:
    static constexpr double saturation = 2;
    static constexpr double knee = 200;

    double flux_density(double field) const override { return saturation * field / (knee + field) + mu0 * field; }
    double differential_permeability(double field) const override {
        return saturation * knee / square(knee + field) + mu0;
    }
};

const FroehlichCurve froehlich;

FluxPath steel_path(int from, int to, double length, double mmf = 0) {
    return {.from = from, .to = to, .steel = &froehlich, .area = 1e-4, .length = length, .mmf = mmf};
}

TEST(ReluctanceNetwork, AGappedCoreCarriesTheFluxOfTheClosedFormAtAnyCurrent) {
    constexpr double gap = 1e-3;
    constexpr double length = 0.3;
    ReluctanceNetwork network(
        2, {steel_path(ground, 0, length / 3), steel_path(0, 1, 2 * length / 3), {1, ground, mu0 * 1e-4 / gap}});
    for (const double mmf : {1e5, 10.0, -2000.0, 0.0, 1500.0}) {
        network.path(0).mmf = mmf;
        EXPECT_LT(network.solve(1e-9), 30);
        // mmf = H length + B gap / mu0 is a quadratic in H.
        const double a = length + gap;
        const double b = a * FroehlichCurve::knee + FroehlichCurve::saturation * gap / mu0 - std::abs(mmf);
        const double field = (std::sqrt(square(b) + 4 * a * std::abs(mmf) * FroehlichCurve::knee) - b) / (2 * a);
        EXPECT_NEAR(network.flux(2), std::copysign(1e-4 * froehlich.flux_density(field), mmf), 1e-13) << mmf;
    }
}

TEST(ReluctanceNetwork, AMagnetWorksOnItsLoadLine) {
    // Bm = Br / (1 + mu_r g / t)
    ReluctanceNetwork network(
        1, {{.from = ground, .to = 0, .permeance = 1.1 * mu0 / 4e-3, .source_flux = 1.2}, {0, ground, mu0 / 1e-3}});
    network.solve();
    EXPECT_NEAR(network.flux(0), 1.2 / (1 + 1.1 / 4), 1e-12);
}

/// A ladder of teeth round a ring, or its first half with a reversing cut.
std::vector<FluxPath> ring_ladder(const std::vector<double>& mmfs, bool whole) {
    const int half = static_cast<int>(mmfs.size());
    const int nodes = whole ? 2 * half : half;
    std::vector<FluxPath> paths;
    for (int node = 0; node < nodes; ++node) {
        paths.push_back(steel_path(node, (node + 1) % nodes, 0.05, (node < half ? 1 : -1) * mmfs[node % half]));
        paths.back().to_sign = !whole && node + 1 == nodes ? -1 : 1;
        paths.push_back({node, ground, 1e-7 * (1 + node % half)});
    }
    return paths;
}

TEST(ReluctanceNetwork, ConservesFluxMatchesItsSectorAndHasReciprocalSlopes) {
    std::mt19937 random(5);
    for (int trial = 0; trial < 20; ++trial) {
        std::vector<double> mmfs(1 + trial % 6);
        std::ranges::generate(mmfs, [&] { return std::uniform_real_distribution(-3000.0, 3000.0)(random); });
        const int half = static_cast<int>(mmfs.size());
        ReluctanceNetwork whole(2 * half, ring_ladder(mmfs, true));
        ReluctanceNetwork sector(half, ring_ladder(mmfs, false));
        whole.solve(1e-9);
        sector.solve(1e-9);
        for (int node = 0; node < half; ++node) {
            EXPECT_NEAR(whole.flux(2 * node), whole.flux(2 * node + 2) + whole.flux(2 * node + 3), 1e-13);
            EXPECT_NEAR(sector.flux(2 * node), whole.flux(2 * node), 1e-13);
        }

        const auto slopes_by = [&](int path) {
            std::vector<double> change(4 * mmfs.size());
            change[path] = 1;
            return whole.flux_changes(change);
        };
        const double slope = slopes_by(0)[3];
        EXPECT_NEAR(slope, slopes_by(3)[0], 1e-9 * std::abs(slope));
        const double before = whole.flux(3);
        whole.path(0).mmf += 1e-3;
        whole.solve(1e-12);
        EXPECT_NEAR((whole.flux(3) - before) / 1e-3, slope, 1e-3 * std::abs(slope));
    }
}

TEST(ReluctanceNetwork, RefusesAPartThatFloats) {
    ReluctanceNetwork network(3, {{.from = ground, .to = 0, .permeance = 1, .mmf = 1}, {1, 2, 1}});
    EXPECT_THROW(network.solve(), EvaluationFailure);
}

}  // namespace
}  // namespace fluxfront
