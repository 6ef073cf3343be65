#include <gtest/gtest.h>

#include "core/constants.hpp"
#include "core/errors.hpp"
#include "core/geometry/mesh.hpp"

namespace fluxfront {
namespace {

/// A steel wedge with a magnet, and a round pocket that shares a part of the magnet's edge.
HalfCell pocketed_wedge() {
    HalfCell cell = blank_half_cell("core", RegionKind::steel, 0.02, 0.06, 0.4);
    cell.regions.push_back({"magnet", RegionKind::magnet, {{{0.04, 0}}, {{0.05, 0}}, {{0.05, 0.01}}, {{0.04, 0.01}}}});
    cell.regions.push_back({"pocket", RegionKind::air, {{{0.042, 0.01}}, {{0.048, 0.01}, pi}}});
    return cell;
}

TEST(Outline, MomentsOfARingSectorMatchTheClosedForm) {
    const AreaMoments moments = moments_of(ring_sector(1, 2, -1, 1));
    EXPECT_NEAR(moments.area, 3, 1e-9);
    EXPECT_NEAR(moments.centroid.x, 14.0 / 9 * std::sin(1), 1e-8);
    EXPECT_NEAR(moments.centroid.y, 0, 1e-9);
    EXPECT_NEAR(moments.polar_moment, 7.5, 1e-8);
}

TEST(Outline, DistanceToAnArcIsRadialBesideItAndToTheEndBeyondIt) {
    const Edge arc{{1, 0}, {0, 1}, pi / 2};
    EXPECT_NEAR(arc.distance(polar(3, 0.3)), 2, 1e-12);
    EXPECT_NEAR(arc.distance({1, -2}), 2, 1e-12);
    EXPECT_NEAR(arc.length(), pi / 2, 1e-12);
}

TEST(Mesh, RegionsKeepTheirAreas) {
    const HalfCell cell = pocketed_wedge();
    const Mesh mesh = mesh_half_cell(cell, {[](Point) { return 0.002; }, 0.1});
    std::vector<double> areas(cell.regions.size());
    for (const Triangle& triangle : mesh.triangles) {
        const auto [a, b, c] = triangle.nodes;
        const double area = cross(mesh.nodes[b] - mesh.nodes[a], mesh.nodes[c] - mesh.nodes[a]) / 2;
        ASSERT_GT(area, 0);
        areas[triangle.region] += area;
    }
    EXPECT_NEAR(areas[0] / moments_of(cell, RegionKind::steel).area, 1, 1e-3);
    EXPECT_NEAR(areas[1], 1e-4, 1e-12);
    EXPECT_NEAR(areas[2] / (pi * square(0.003) / 2), 1, 3e-3);
}

TEST(Mesh, CrossingOutlinesAreAFailureOfTheDesign) {
    HalfCell cell = pocketed_wedge();
    cell.regions.push_back({"stray", RegionKind::air, {{{0.0451, 0.0031}}, {{0.0553, 0.0042}}, {{0.0553, 0.0063}}}});
    EXPECT_THROW(mesh_half_cell(cell, {[](Point) { return 0.002; }, 0.1}), EvaluationFailure);
}

}  // namespace
}  // namespace fluxfront
