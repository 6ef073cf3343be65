#include "core/stress/spinning_cell.hpp"

#include <gtest/gtest.h>

#include "core/errors.hpp"
#include "core/stress/ring.hpp"

namespace fluxfront {
namespace {

constexpr double test_speed = 1000;
constexpr double magnet_density = 7500;

Material sheet(double density = 7650) {
    return {.density = density, .youngs_modulus = 200e9, .poisson_ratio = 0.3};
}

Outline box(double left, double right, double bottom, double top) {
    return {{{left, bottom}}, {{right, bottom}}, {{right, top}}, {{left, top}}};
}

/// A hub, and on it a radial bar, 2 mm wide, whose head holds a magnet of 4 mm by 10 mm.
HalfCell bar_with_mass() {
    HalfCell cell = blank_half_cell("air", RegionKind::air, 0.01, 0.08, pi / 4);
    const Point foot = polar(0.03, std::asin(0.001 / 0.03));
    cell.regions.push_back({"core",
                            RegionKind::steel,
                            {{{0.01, 0}},
                             {{0.058, 0}},
                             {{0.058, 0.005}},
                             {{0.062, 0.005}},
                             {{0.062, 0}},
                             {{0.07, 0}},
                             {{0.07, 0.012}},
                             {{0.05, 0.012}},
                             {{0.05, 0.001}},
                             {foot, pi / 4 - angle_of(foot)},
                             {polar(0.03, pi / 4)},
                             {polar(0.01, pi / 4), -pi / 4}}});
    cell.regions.push_back({"magnet", RegionKind::magnet, box(0.058, 0.062, 0, 0.005)});
    cell.details.push_back({{foot, {0.05, 0}}, 0.002});
    return cell;
}

/// One magnet of a V, with a post and a bridge whose corners are all sharp.
HalfCell v_pole() {
    constexpr double radius = 0.07;
    constexpr double bridge = 0.0012;
    HalfCell cell = blank_half_cell("core", RegionKind::steel, 0.035, radius, pi / 8);
    const Point along = polar(1, 65 * degree);
    const Point across = 0.005 * polar(1, -25 * degree);
    const Point heel{0.05, 0.004};
    const Point toe = heel + 0.018 * along;
    const Point bridge_start = polar(radius - bridge, 16.5 * degree);
    const Point bridge_end = polar(radius - bridge, 20.5 * degree);
    cell.regions.push_back({"magnet", RegionKind::magnet, {{heel}, {heel + across}, {toe + across}, {toe}}});
    cell.regions.push_back({"inner", RegionKind::air, {{heel}, {{0.05, 0.0006}}, {{0.054, 0.0006}}, {heel + across}}});
    cell.regions.push_back(
        {"outer", RegionKind::air, {{toe}, {toe + across}, {bridge_start, 4 * degree}, {bridge_end}}});
    const double outward = (radius - bridge / 2) / (radius - bridge);
    cell.details.push_back({{outward * bridge_start, outward * bridge_end, 4 * degree}, bridge});
    cell.details.push_back({{{0.05, 0}, {0.054, 0}}, 0.0012});
    return cell;
}

TEST(Ring, ThinRingFollowsTheBoilerFormula) {
    const double stress = ring_hoop_stress({0.1, 0.1001, 1e6, 0.4e6}, sheet(), test_speed);
    EXPECT_NEAR(stress / (0.6e6 * 1000 + 7650 * square(0.1 * test_speed)), 1, 1e-3);
}

TEST(SpinningCell, BoreStressOfADiscMatchesTheClosedForm) {
    for (const double bore : {0.01, 0.04, 0.075}) {
        for (const double angle : {pi / 2, pi / 8, pi / 40}) {
            const HalfCell cell = blank_half_cell("core", RegionKind::steel, bore, 0.08, angle);
            const LaminationStress stress = spinning_cell_stress(cell, sheet(), 0, test_speed, 1);
            EXPECT_NEAR(stress.bore / ring_hoop_stress({bore, 0.08}, sheet(), test_speed), 1, 0.01)
                << bore << " m, " << angle << " rad";
            EXPECT_LT(stress.ligament.stress, 1.01 * stress.bore);
        }
    }
}

TEST(SpinningCell, SolidDiscGrowsAsTheClosedFormSays) {
    const HalfCell cell = blank_half_cell("core", RegionKind::steel, 0, 0.08, pi / 6);
    const SolidMesh mesh = solid_mesh(cell, mesh_half_cell(cell, {[](Point) { return 0.006; }, 0.02}));
    const PlaneStressSolution solution =
        solve_plane_stress(mesh, sheet(), test_speed, std::vector<Point>(mesh.boundary.size()));
    const double scale = 7650 * square(test_speed) * (1 - 0.3) / (8 * 200e9);
    for (std::size_t i = 0; i < mesh.nodes.size(); ++i) {
        const Point node = mesh.nodes[i];
        const Point exact = scale * (3.3 * square(0.08) - 1.3 * dot(node, node)) * node;
        ASSERT_LT(norm(solution.displacements[i] - exact), 1e-3 * scale * std::pow(0.08, 3));
    }
}

TEST(SpinningCell, BarCarriesThePullOfItsMagnet) {
    const double pull = magnet_density * 0.004 * 0.010 * 0.06 * square(test_speed);
    const LaminationStress stress = spinning_cell_stress(bar_with_mass(), sheet(0), magnet_density, test_speed, 1);
    EXPECT_NEAR(stress.ligament.stress / (pull / 0.002), 1, 0.01);
}

TEST(SpinningCell, BarCarriesItsOwnMassAndItsHead) {
    const double first_moment = 0.002 * 0.02 * 0.04 + (0.02 * 0.024 - 0.004 * 0.010) * 0.06;
    const LaminationStress stress = spinning_cell_stress(bar_with_mass(), sheet(), 0, test_speed, 1);
    EXPECT_NEAR(stress.ligament.stress / (7650 * first_moment * square(test_speed) / 0.002), 1, 0.01);
    EXPECT_NEAR(stress.ligament.from.x, 0.03, 0.001);
}

TEST(SpinningCell, BendingOfAnArmMatchesBeamTheory) {
    // A weightless arm, 2 mm thick, stands out sideways from a stout post, with a magnet under its end.
    HalfCell cell = blank_half_cell("air", RegionKind::air, 0.01, 0.08, pi / 4);
    const Point foot = polar(0.03, std::asin(0.01 / 0.03));
    cell.regions.push_back({"core",
                            RegionKind::steel,
                            {{{0.01, 0}},
                             {{0.062, 0}},
                             {{0.062, 0.03}},
                             {{0.06, 0.03}},
                             {{0.06, 0.01}},
                             {foot, pi / 4 - angle_of(foot)},
                             {polar(0.03, pi / 4)},
                             {polar(0.01, pi / 4), -pi / 4}}});
    cell.regions.push_back({"magnet", RegionKind::magnet, box(0.058, 0.06, 0.026, 0.03)});
    cell.details.push_back({{{0.061, 0.01}, {0.061, 0.03}}, 0.002});
    const Point pull = magnet_density * 0.002 * 0.004 * square(test_speed) * Point{0.059, 0.028};
    const double moment = std::abs(cross(Point{0.06, 0.028} - Point{0.061, 0.01}, pull));
    const double normal = pull.y / 0.002 + 6 * moment / square(0.002);
    const LaminationStress stress = spinning_cell_stress(cell, sheet(0), magnet_density, test_speed, 1);
    EXPECT_NEAR(stress.ligament.stress / std::sqrt(square(normal) + 3 * square(pull.x / 0.002)), 1, 0.01);
}

TEST(SpinningCell, BridgeStressConvergesAlthoughCornersAreSharp) {
    const auto bridge = [](double refinement) {
        return spinning_cell_stress(v_pole(), sheet(), magnet_density, test_speed, refinement).ligament.stress;
    };
    const double finest = bridge(6);
    EXPECT_NEAR(bridge(0.6) / finest, 1, 0.04);
    EXPECT_NEAR(bridge(1) / finest, 1, 0.02);
    EXPECT_NEAR(bridge(3) / finest, 1, 0.005);
}

TEST(SpinningCell, PolePieceWithoutABridgeIsAFailure) {
    HalfCell cell = blank_half_cell("core", RegionKind::steel, 0.03, 0.07, pi / 8);
    const Point rim = polar(0.07, 0.3);
    cell.regions.push_back(
        {"magnet", RegionKind::magnet, {{{0.055, 0}}, {{0.06, 0}}, {rim, 0.05}, {polar(0.07, 0.35)}}});
    EXPECT_THROW(spinning_cell_stress(cell, sheet(), magnet_density, test_speed, 1), EvaluationFailure);
}

TEST(SpinningCell, ASleeveOnADiscFollowsTheClosedFormOfAShrinkFit) {
    constexpr double a = 0.02;
    constexpr double b = 0.06;
    const Material steel = sheet();
    const TightSleeve sleeve{{.density = 1600, .youngs_modulus = 150e9}, 2e-3, 400e6};
    const HalfCell disc = blank_half_cell("core", RegionKind::steel, a, b, pi / 4);
    const double speed = 3 * test_speed;
    // The rim's hoop strain, free and for each pascal on it (Timoshenko and Goodier), is the sleeve's too.
    const double spun = steel.density * square(speed) * (3.3 * square(a) + 0.7 * square(b)) / 4 / steel.youngs_modulus;
    const double pressed = ((square(b) + square(a)) / (square(b) - square(a)) - 0.3) / steel.youngs_modulus;
    const double own_weight = 1600 * square(speed * b);
    const double relief = 150e9 * pressed * sleeve.thickness / b;
    const double hoop = 400e6 + (150e9 * spun + relief * own_weight) / (1 + relief);
    const LaminationStress stress = spinning_cell_stress(disc, steel, 0, speed, 1, sleeve);
    EXPECT_NEAR(stress.sleeve / hoop, 1, 2e-3);
    EXPECT_NEAR(stress.bore / ring_hoop_stress({a, b, 0, (hoop - own_weight) * sleeve.thickness / b}, steel, speed), 1,
                0.01);
    EXPECT_NEAR(spinning_cell_stress(disc, steel, 0, speed, 1).expansion / (spun * b), 1, 0.01);
}

}  // namespace
}  // namespace fluxfront
