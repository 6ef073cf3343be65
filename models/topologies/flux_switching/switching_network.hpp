#pragma once

#include "core/salient_gap/toothed_face.hpp"
#include "models/solvers/network_machine.hpp"
#include "models/topologies/flux_switching/switching_shape.hpp"

namespace fluxfront {

/// A sector of the machine as blocks of steel, magnet and air. Its air gap is added by one of the methods.
class SwitchingNetwork {
public:
    enum class Ends { left_out, in_air };

    /// `density` divides the sizes of the blocks. `contoured` puts few blocks in the openings, because a SalientGap
    /// will model their air. The section gives materials and winding; it must outlive this.
    SwitchingNetwork(const SwitchingShape& shape, const MachineSection& section, double density, bool contoured,
                     Ends ends = Ends::left_out);

    /// The network with a thin, smooth sliding gap. The blocks in the openings carry the fringing flux.
    NetworkMachine with_sliding_gap() const;

    /// The first of the stator's pockets is a slot, and the second a magnet.
    SalientGap salient_gap() const;

    /// The network with `air` between the nodes of that gap. `axial_segments` is 0 for infinitely long magnets.
    NetworkMachine with_air(std::shared_ptr<const MovingAir> air, int axial_segments) const;

private:
    /// A stator or a rotor. Each of its cells begins with a tooth, and has an opening after each tooth.
    struct Comb {
        PolarGrid grid;
        int cells = 0;
        std::vector<int> opening_columns;
        std::vector<int> pocket_rows;  ///< by opening
        bool outside = false;          ///< its first row faces the gap; otherwise its last

        int columns_per_cell() const { return grid.columns() / cells; }
        int row_from_gap(int rows) const { return outside ? rows : grid.rows() - 1 - rows; }
    };

    Comb stator_comb(double density, bool contoured) const;
    Comb rotor_comb(double density, bool contoured) const;
    Comb comb(std::vector<double> radii, int cells, const std::function<std::vector<double>(double)>& edges_at,
              std::vector<int> opening_columns) const;
    /// Which opening of its cell a column lies in; -1 in a tooth.
    int opening_at(const Comb& comb, int column) const;
    /// The nodes round an opening, from the middle of one tooth to that of the next.
    std::vector<GridPlace> contour_of(const Comb& comb, int cell, int opening) const;
    ToothedFace face_of(const Comb& comb) const;

    /// Numbers the nodes of both, and adds their blocks.
    NetworkMachine filled(Comb& stator, Comb& rotor, bool without_pockets) const;
    Medium in_stator(GridPlace block, const SteelTable* steel, bool without_pockets) const;
    /// The magnetisation of the magnet after a cell, before it is reversed for an odd cell.
    Point magnet_direction(int cell) const;
    /// The share of a row that the magnet fills; the rest is its recess.
    double magnet_share(int row) const;
    Medium in_rotor(GridPlace block, const SteelTable* steel, bool without_pockets) const;
    SourceMmf coil_mmf(const std::vector<SourceMmf>& of_poles, GridPlace from) const;
    void list_magnets(const PolarGrid& stator, NetworkMachine& machine) const;
    void add_eddy_modes(int axial_segments, NetworkMachine& machine) const;
    int magnet_column(int cell) const { return (cell + 1) * stator_.columns_per_cell() - stator_.opening_columns[1]; }

    SwitchingShape shape_;
    const MachineSection& section_;
    Symmetry symmetry_;
    int tooth_columns_;
    std::vector<double> planes_;
    int stack_layers_;
    Comb stator_;
    Comb rotor_;
};

}  // namespace fluxfront
