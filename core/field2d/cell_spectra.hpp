#pragma once

#include <vector>

#include "core/field2d/sweep.hpp"

namespace fluxfront {

/// The vector potential at the nodes of one cell: a slot pitch or a pole pitch.
using CellField = std::vector<Lanes>;

/// Copies a cell's potential out of one batch of a sweep, which holds eight rotor positions.
void gather_cell(const std::vector<NodeLink>& links, const Lanes* batch, CellField& field);

/// Time harmonics of the potential at the nodes of the stator or the rotor, in its own frame.
///
/// A sweep covers only one window (see Symmetry), but in the next window each cell has the field that another had in
/// this one. Chaining those cells, an orbit, gives a whole period for one cell. All cells of an orbit have the same
/// spectrum.
class CellSpectra {
public:
    /// The field moves on by `shift` cells in each window.
    CellSpectra(const Sweep& sweep, const MeshedPart& part, int shift);

    /// Eight harmonics, one in each lane; peak values.
    struct Band {
        Lanes orders{};  ///< of the electrical frequency; fractions occur
        CellField cosine;
        CellField sine;
        std::vector<double> means;  ///< by node, in the first band of each spectrum that has any
    };

    /// The bands of each distinct spectrum in the sector.
    std::vector<Band> of(const SweptField& field) const;

    /// For each distinct spectrum, the potential at each node over a whole period.
    std::vector<std::vector<std::vector<double>>> waveforms(const SweptField& field) const;
    /// The electrical order of that period's fundamental.
    double lowest_order() const { return weights_.front().orders[0]; }

    int cells_per_spectrum() const { return windows_; }

private:
    struct Stop {
        int cell = 0;
        int sign = 1;
    };
    struct Weights {
        Lanes orders{};
        std::vector<Lanes> cosine;  ///< by sample
        std::vector<Lanes> sine;
    };

    /// Writes a node's potential along one orbit, from `sample` on, and returns its end. It spoils up to seven more.
    double* follow(const std::vector<Stop>& orbit, std::size_t node, const SweptField& field, double* sample) const;

    const MeshedPart& part_;
    int unknowns_;
    int positions_;
    int windows_ = 0;
    bool ends_reversed_ = false;
    std::vector<std::vector<Stop>> orbits_;
    std::vector<Weights> weights_;  ///< by band
};

}  // namespace fluxfront
