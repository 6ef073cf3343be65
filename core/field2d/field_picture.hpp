#pragma once

#include <array>
#include <vector>

#include "core/geometry/half_cell.hpp"

namespace fluxfront {

class MeshedMachine;
struct SweepSolution;

/// A plane field at one instant, on linear triangles that cover one sector. Turned copies make up the machine.
struct FieldPicture {
    struct Cell {
        std::array<int, 3> nodes{};  ///< anticlockwise
        RegionKind kind = RegionKind::air;
    };

    int sectors = 1;
    int sector_sign = 1;     ///< -1 where the next sector holds the opposite field
    double rotor_angle = 0;  ///< rad, by which the rotor is turned from its drawing
    std::vector<Point> nodes;
    std::vector<double> potential;  ///< A_z [Wb/m], by node
    std::vector<Cell> cells;

    double area_of(const Cell& cell) const;
    /// T. In a stack, the mean over steel and insulation.
    Point flux_density_in(const Cell& cell) const;

    /// All sectors as one.
    FieldPicture whole() const;
};

/// The field at a sweep's first position, with the d axis on phase A. Each element becomes four triangles, and one
/// layer of triangles bridges the air gap.
FieldPicture picture_of(const MeshedMachine& machine, const SweepSolution& solution);

}  // namespace fluxfront
