#include "core/geometry/slivers.hpp"

#include <gtest/gtest.h>

#include "core/errors.hpp"
#include "core/geometry/mesh.hpp"

namespace fluxfront {
namespace {

MeshRules rules_for_slivers() {
    return {.size = [](Point) { return 0.002; }, .slivers = {.merged = 1e-5, .thin = 4e-4}};
}

/// A straight wall of steel along the axis, and a curved skin of air on the outer circle.
HalfCell cell_with_slivers(double thickness) {
    HalfCell cell = blank_half_cell("core", RegionKind::steel, 0.02, 0.06, 0.4);
    cell.regions.push_back({"pocket", RegionKind::air, box_between({0.0313, thickness}, {0.05, 0.008})});
    cell.regions.push_back({"skin", RegionKind::air, ring_sector(0.06 - thickness, 0.06, 0.113, 0.4)});
    return cell;
}

double meshed_area(const Mesh& mesh, int region) {
    double area = 0;
    for (const Triangle& triangle : mesh.triangles) {
        const auto [a, b, c] = triangle.nodes;
        area += triangle.region == region ? cross(mesh.nodes[b] - mesh.nodes[a], mesh.nodes[c] - mesh.nodes[a]) / 2 : 0;
    }
    return area;
}

TEST(Slivers, AThinPartKeepsItsAreaAndCostsFewNodes) {
    const std::size_t usual = mesh_half_cell(cell_with_slivers(0.001), rules_for_slivers()).nodes.size();
    for (const double thickness : {3e-4, 1e-4, 3e-5, 1.1e-5}) {
        const HalfCell cell = cell_with_slivers(thickness);
        const Mesh mesh = mesh_half_cell(cell, rules_for_slivers());
        EXPECT_LT(mesh.nodes.size(), 1.5 * usual) << thickness;
        EXPECT_NEAR(meshed_area(mesh, 1) / moments_of(cell.regions[1].outline).area, 1, 1e-9) << thickness;
        EXPECT_NEAR(meshed_area(mesh, 2) / moments_of(cell.regions[2].outline).area, 1, 1e-3) << thickness;
    }
}

TEST(Slivers, NoTriangleInAThinPartIsFlat) {
    const Mesh mesh = mesh_half_cell(cell_with_slivers(2e-5), rules_for_slivers());
    for (const Triangle& triangle : mesh.triangles) {
        for (int i = 0; i < 3; ++i) {
            const auto corner = [&](int step) { return mesh.nodes[triangle.nodes[(i + step) % 3]]; };
            EXPECT_LT(angle_between(corner(1) - corner(0), corner(2) - corner(0)), 2.8);  // 160 degrees
        }
    }
}

TEST(Slivers, WhatIsThinnerStillIsMergedIntoTheWedgesOwnEdges) {
    for (const double thickness : {9e-6, 1e-6, 1.5e-7, 1e-9}) {
        const Mesh mesh = mesh_half_cell(cell_with_slivers(thickness), rules_for_slivers());
        EXPECT_NEAR(meshed_area(mesh, 1), 0.0187 * 0.008, 2e-11) << thickness;
        EXPECT_EQ(meshed_area(mesh, 2), 0) << thickness;
    }
}

TEST(Slivers, MeshingStopsAtItsLimitOfNodes) {
    // The first passes it along the edges, and the second only inside. Whole, they would have 1e11 and 1e5 nodes.
    for (const double size : {1e-7, 1e-4}) {
        int asked = 0;
        const auto counted = [&](Point) {
            ++asked;
            return size;
        };
        EXPECT_THROW(mesh_half_cell(cell_with_slivers(0.001), {.size = counted, .max_nodes = 3000}), EvaluationFailure);
        EXPECT_LT(asked, 100'000);
    }
}

}  // namespace
}  // namespace fluxfront
