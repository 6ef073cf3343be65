#include "core/geometry/planar_map.hpp"

#include <gtest/gtest.h>

#include "core/constants.hpp"
#include "core/geometry/contours.hpp"

namespace fluxfront {
namespace {

Outline box(double left, double bottom, double right, double top) {
    return {{{left, bottom}}, {{right, bottom}}, {{right, top}}, {{left, top}}};
}

TEST(PlanarMap, JoinsThePartsOfABodyAndCutsHoles) {
    const std::vector<Patch> patches = {
        {box(0, 0, 2, 3), 0}, {box(2, 0, 4, 3), 0}, {box(1, 1, 2, 2), 1}, {box(2, 1, 3, 2), PlanarMap::nothing}};
    const PlanarMap map = planar_map(patches);
    ASSERT_EQ(map.faces.size(), 2);
    const PlanarMap::Face& frame = map.faces[0];
    ASSERT_EQ(frame.loops.size(), 2);
    EXPECT_EQ(frame.loops[0].size(), 4);
    EXPECT_DOUBLE_EQ(signed_area(map.outline_of(frame.loops[0])), 12);
    EXPECT_DOUBLE_EQ(signed_area(map.outline_of(frame.loops[1])), -2);
    EXPECT_FALSE(encloses(edges_of(box(1, 1, 3, 2)), map.point_inside(frame)));
    EXPECT_TRUE(encloses(edges_of(box(1, 1, 2, 2)), map.point_inside(map.faces[1])));
}

TEST(PlanarMap, MakesARingOfQuarterArcsFromWedges) {
    std::vector<Patch> wedges(12);
    for (int i = 0; i < 12; ++i) {
        wedges[i].outline = ring_sector(1, 2, i * pi / 6, (i + 1) * pi / 6);
    }
    const PlanarMap map = planar_map(wedges);
    ASSERT_EQ(map.faces.size(), 1);
    EXPECT_LE(map.curves.size(), 10);
    EXPECT_NEAR(signed_area(map.outline_of(map.faces[0].loops.at(0))), 4 * pi, 1e-12);
    EXPECT_NEAR(signed_area(map.outline_of(map.faces[0].loops.at(1))), -pi, 1e-12);
}

TEST(Contours, OfARadiusAreCircles) {
    constexpr int side = 41;
    std::vector<Point> nodes;
    std::vector<double> radii;
    std::vector<std::array<int, 3>> triangles;
    for (int node = 0; node < side * side; ++node) {
        const int row = node / side;
        radii.push_back(norm(nodes.emplace_back(Point{0.05 * (node % side) - 1, 0.05 * row - 1})));
        if (node % side > 0 && row > 0) {
            triangles.push_back({node, node - 1, node - side - 1});
            triangles.push_back({node, node - side - 1, node - side});
        }
    }
    const Contours contours(nodes, radii, triangles);
    const std::vector<Polyline> lines = contours.lines_at(0.77);
    ASSERT_EQ(lines.size(), 1);
    for (const Point point : lines[0]) {
        EXPECT_NEAR(norm(point), 0.77, 1e-3);
    }
    double area = 0;
    for (const Polyline& loop : contours.area_above(0.77)) {
        const Polyline fewer = simplified(loop, 1e-3);
        EXPECT_LT(fewer.size(), loop.size());
        for (std::size_t i = 1; i < fewer.size(); ++i) {
            area += cross(fewer[i - 1], fewer[i]) / 2;
        }
    }
    EXPECT_NEAR(area, 4 - pi * square(0.77), 0.01);
}

}  // namespace
}  // namespace fluxfront
