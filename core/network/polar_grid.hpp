#pragma once

#include <functional>

#include "core/geometry/outline.hpp"
#include "core/network/block_network.hpp"

namespace fluxfront {

/// A node of a grid, or the block that has it as its lowest corner.
struct GridPlace {
    int row = 0;     ///< along the radius
    int column = 0;  ///< round the axis
    int plane = 0;   ///< along the axis
};

/// What fills a block.
struct Medium {
    const SteelTable* steel = nullptr;
    double stacking_factor = 1;        ///< under 1, the steel is laminated, and stacked along the axis
    bool wound = false;                ///< the steel is a tape, in turns round the axis
    double relative_permeability = 1;  ///< where there is no steel
    Point magnetization;               ///< a unit vector together with axial_magnetization; zero for no magnet
    double axial_magnetization = 0;
    int tag = -1;  ///< for its SteelBlock
};

/// A stator or a rotor, as rows, columns and planes of nodes over one period. The columns' angles may differ from row
/// to row, so that they follow the straight sides of teeth and magnets. A block joins its eight corners by permeances
/// that are exact for any uniform field, so the network converges to the true field as it is refined.
class PolarGrid {
public:
    /// `angles` [rad] are by row and column. All three rise. The period and its sign are the network's.
    PolarGrid(std::vector<double> radii, std::vector<std::vector<double>> angles, std::vector<double> planes,
              double period, int period_sign = 1);

    int rows() const { return static_cast<int>(radii_.size()); }
    int columns() const { return static_cast<int>(angles_.front().size()); }
    int planes() const { return static_cast<int>(planes_.size()); }
    double radius(int row) const { return radii_[row]; }
    double height(int plane) const { return planes_[plane]; }
    /// The column after the last is the first, a period on.
    double angle(int row, int column) const;

    /// Where the field does not change round the axis, a whole circle of nodes may share a terminal.
    Terminal& node(GridPlace place) { return nodes_[index_of(place)]; }
    Terminal node(GridPlace place) const {
        return nodes_[index_of(place)].times(place.column < columns() ? 1 : period_sign_);
    }
    NodeRing ring(int row, int plane) const;

    /// A block's centre [m] and volume [m3].
    Point centre(GridPlace block) const;
    double volume(GridPlace block) const;

    /// The weights of potentials that give a block's mean field along its magnetisation [A/m], where no current is
    /// near.
    std::vector<WeightedNode> field_along(GridPlace block, const Medium& magnet) const;

    struct Filling {
        std::function<Medium(GridPlace block)> medium;
        /// The MMF of the currents along the edge from a node to the next row, or to the next plane. Either may be
        /// empty. Round any face of a steel block they must sum to zero.
        std::function<SourceMmf(GridPlace from)> radial_mmf;
        std::function<SourceMmf(GridPlace from)> axial_mmf;
        int remanence_source = 0;
        bool axial_readings = false;  ///< for losses, solid steel reports its axial field, not its radial one
    };
    void fill(BlockNetwork& network, const Filling& filling) const;

    /// Adds a layer of air [m] on the first or the last row, which conducts along it: one half of a gap.
    void coat(BlockNetwork& network, int row, double thickness) const;

    struct Path {
        Terminal from;
        Terminal to;
        double permeance = 0;
    };
    /// The paths of such a layer on the first or the last plane.
    std::vector<Path> face_coat(int plane, double thickness) const;

private:
    class Block;

    std::size_t index_of(GridPlace place) const {
        return (static_cast<std::size_t>(place.plane) * rows() + place.row) * columns() + place.column % columns();
    }

    std::vector<double> radii_;
    std::vector<std::vector<double>> angles_;
    std::vector<double> planes_;
    double period_;
    int period_sign_;
    std::vector<Terminal> nodes_;
};

}  // namespace fluxfront
