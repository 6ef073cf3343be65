#include <gmock/gmock.h>

#include "core/materials/library.hpp"
#include "core/network/block_solver.hpp"
#include "core/network/polar_grid.hpp"

namespace fluxfront {
namespace {

constexpr double grid_period = pi / 6;
constexpr int grid_columns = 12;

/// With unevenly spaced columns that lean, so that no block is a rectangle.
PolarGrid leaning_grid(BlockNetwork& network, const std::vector<double>& radii, const std::vector<double>& planes) {
    std::vector<std::vector<double>> angles(radii.size());
    for (std::size_t row = 0; row < radii.size(); ++row) {
        for (int column = 0; column < grid_columns; ++column) {
            angles[row].push_back(grid_period / grid_columns * (column + 0.2 * std::sin(2.0 * column + 1.0 * row)));
        }
    }
    PolarGrid grid(radii, angles, planes, grid_period);
    for (int plane = 0; plane < grid.planes(); ++plane) {
        for (int row = 0; row < grid.rows(); ++row) {
            for (int column = 0; column < grid_columns; ++column) {
                grid.node({row, column, plane}) = network.add_node();
            }
        }
    }
    return grid;
}

SourceLanes first_two(double first, double second = 0) {
    return {all_lanes(first), all_lanes(second)};
}

/// A steel tube whose ends are joined and whose faces are held, with an MMF along it and another across it.
struct DrivenTube {
    static constexpr double length = 0.02;
    static constexpr double depth = 0.001;
    static constexpr double area = grid_period * 0.1005 * depth;

    explicit DrivenTube(double stacking_factor) : table(*steel->curve, stacking_factor) {
        PolarGrid grid = leaning_grid(network, {0.1, 0.1004, 0.101}, {0, 0.005, length});
        for (int column = 0; column < grid_columns; ++column) {
            for (int plane = 0; plane < 3; ++plane) {
                network.add_path(grid.node({0, column, plane}), {}, 100);
                network.add_path(grid.node({2, column, plane}), {}, 100);
            }
            network.add_path(grid.node({1, column, 2}), grid.node({1, column, 0}), 100);
        }
        grid.fill(network,
                  {.medium = [&](GridPlace) { return Medium{.steel = &table, .stacking_factor = stacking_factor}; },
                   .radial_mmf =
                       [&](GridPlace at) {
                           return SourceMmf{0, (grid.radius(at.row + 1) - grid.radius(at.row)) / depth};
                       },
                   .axial_mmf =
                       [&](GridPlace at) {
                           return SourceMmf{(grid.height(at.plane + 1) - grid.height(at.plane)) / length};
                       }});
    }

    std::shared_ptr<const Steel> steel = find_steel("M270-35A");
    SteelTable table;
    BlockNetwork network{grid_period};
};

TEST(BlockNetwork, FluxesThatCrossSaturateEachOther) {
    const DrivenTube tube(1);
    BlockSolver solver(tube.network, {});
    for (const double strength : {50.0, 2e4, 300.0, 2e5}) {
        const BlockField field =
            solver.solve(first_two(0.6 * strength * tube.length, 0.8 * strength * tube.depth), 1e-6);
        const double density = tube.steel->curve->flux_density(strength);
        EXPECT_NEAR(field.linkages[0][0] / (0.6 * density * tube.area), 1, 2e-3) << strength;
        EXPECT_NEAR(field.linkages[1][0] / (0.8 * density * tube.area * tube.length / tube.depth), 1, 2e-3) << strength;
    }
}

TEST(BlockNetwork, SheetsHinderTheFluxAcrossThem) {
    const DrivenTube tube(0.95);
    const BlockField field = BlockSolver(tube.network, {}).solve(first_two(10), 1e-6);
    EXPECT_NEAR(field.linkages[0][0] / (mu0 / 0.05 * tube.area * 10 / tube.length), 1, 0.025);
}

TEST(BlockNetwork, AnAxialMagnetWorksOnItsLoadLine) {
    BlockNetwork network(grid_period);
    PolarGrid grid = leaning_grid(network, {0.05, 0.06, 0.08}, {0, 0.003, 0.004});
    for (int row = 0; row < 3; ++row) {
        for (int column = 0; column < grid_columns; ++column) {
            network.add_path(grid.node({row, column, 0}), {}, 1);
            network.add_path(grid.node({row, column, 2}), {}, 1);
        }
    }
    const Medium magnet{.relative_permeability = 1.1, .axial_magnetization = 1};
    grid.fill(network, {.medium = [&](GridPlace block) { return block.plane == 0 ? magnet : Medium{}; }});
    const BlockField field = BlockSolver(network, {}).solve(first_two(1.2), 1e-6);
    double strength = 0;
    for (const auto& [node, weight] : grid.field_along({1, 3, 0}, magnet)) {
        strength += weight * field.potential(node)[0];
    }
    EXPECT_NEAR(1.2 + 1.1 * mu0 * strength, 1.2 / (1 + 1.1 / 3), 1e-5);
}

TEST(SlidingGap, MergesTheEdgesOfBothSides) {
    EXPECT_THAT(merged_edges(std::array{0.0, 2.0, 4.0, 6.0}, std::array{1.0, 5.0, 7.0, 9.0}),
                testing::ElementsAre(0, 1, 2, 4, 5, 6, 7, 9));
}

TEST(SlidingGap, TwoWavesPullAsTheSineOfTheirAngle) {
    constexpr double permeance = 1e-6;
    BlockNetwork network(2 * pi);
    const auto wave = [&](int nodes, int source) {
        NodeRing ring;
        for (int node = 0; node < nodes; ++node) {
            SourceMmf mmf{};
            mmf[source] = -std::cos(ring.angles.emplace_back(2 * pi * node / nodes));
            network.add_path(ring.nodes.emplace_back(network.add_node()), {}, 1, mmf);
        }
        return ring;
    };
    network.add_gap({wave(90, 0), wave(77, 1), permeance});
    const Lanes angles{0, 0.3, 1, 2, 3, -1, 7, -9};
    BlockSolver solver(network, angles);
    const Lanes torque = solver.torque(solver.solve(first_two(100, 50), 1e-6));
    for (int lane = 0; lane < lane_count; ++lane) {
        EXPECT_NEAR(torque[lane] / (pi * permeance * 100 * 50), std::sin(angles[lane]), 2e-3);
    }
}

}  // namespace
}  // namespace fluxfront
