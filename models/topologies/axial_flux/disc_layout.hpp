#pragma once

#include "models/solvers/network_machine.hpp"
#include "models/topologies/axial_flux/axial_body.hpp"

namespace fluxfront {

/// Where the nodes of a disc machine's network lie. The gap's middle is at 0, with the stator above it. Tooth 0 and
/// pole 0 are centred on +x. Blocks are smallest at the edges of steel and magnets, and grow away from them.
class DiscLayout {
public:
    /// The body must outlive this. `density` multiplies the number of blocks along every line.
    DiscLayout(const AxialBody& body, const Symmetry& symmetry, double density);

    /// The radii of the rows of nodes: through the air inside the cores, the cores, and the air outside them.
    std::vector<double> radii() const;

    /// Each row's columns follow the shape at its own radius; or for a 2D slice, the shape at `shaped_at`.
    PolarGrid stator(const std::vector<double>& radii, std::optional<double> shaped_at) const;
    PolarGrid rotor(const std::vector<double>& radii, std::optional<double> shaped_at) const;

    CombColumns tooth_columns;
    CombColumns pole_columns;
    double sliding_gap = 0;  ///< m: the part of the air gap that lies between the two grids

private:
    enum class Fine { start, end, both };

    /// Divides a length into blocks, and gives the fraction at which each begins.
    std::vector<double> cuts(double length, Fine fine, double fewest = 1) const;
    void extend(std::vector<double>& edges, double to, Fine fine, double fewest = 1) const;
    PolarGrid comb(const std::vector<double>& radii, std::vector<double> planes, int cells,
                   const std::function<std::vector<double>(double radius)>& cell_angles, double pitch) const;

    const AxialBody& body_;
    Symmetry symmetry_;
    double density_;
    double smallest_;  // m, at a density of 1
    int gap_layers_;   // in each grid
    std::vector<double> tooth_cuts_;
    std::vector<double> tip_cuts_;
    std::vector<double> opening_cuts_;
    std::vector<double> pole_cuts_;
    std::vector<double> between_cuts_;
};

}  // namespace fluxfront
