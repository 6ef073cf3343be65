#pragma once

#include "core/network/sliding_gap.hpp"
#include "core/numerics/batched_cholesky.hpp"

namespace fluxfront {

/// The value of each source, at eight positions of the rotor.
using SourceLanes = std::array<Lanes, source_count>;

/// A solution of a BlockNetwork, or its change.
struct BlockField {
    std::vector<Lanes> potentials;                                  ///< A, by unknown
    std::vector<std::array<Lanes, field_readings>> flux_densities;  ///< T, by block, along its `field_weights`
    SourceLanes linkages{};  ///< the co-energy's slope by each source: Wb, for a winding

    Lanes potential(Terminal node) const { return node.sign * potentials[node.unknown]; }
    void add(double weight, const BlockField& change);
};

/// Solves a BlockNetwork at eight positions of its rotor at once. Each Newton step linearises the B-H curve at the last
/// step's flux density, and not at its field strength, which would overshoot.
class BlockSolver {
public:
    /// The network must outlive this.
    BlockSolver(const BlockNetwork& network, const Lanes& rotor_angles);

    /// Starts from the last solution, and ends when a step's energy norm is under `tolerance` times the field's.
    /// Throws EvaluationFailure.
    BlockField solve(const SourceLanes& sources, double tolerance);

    /// The derivative of the last solution along a change of the sources.
    BlockField slope(const SourceLanes& change);

    /// N m, on the rotor of one period, by virtual work.
    Lanes torque(const BlockField& field) const;

    /// The energy [J] in the sliding gaps of one period.
    Lanes gap_energy(const BlockField& field) const;

private:
    using CornerLanes = std::array<Lanes, most_corners>;

    /// Where a block's curve is linearised. Corner values times a permeability stand for its flux density.
    struct Tangent {
        CornerLanes flux{};
        CornerLanes outflows{};  ///< the block's shape times `flux`
        Lanes size{};            ///< T
        Lanes secant{};          ///< B / H
        Lanes bend{};            ///< (dB/dH - B / H) / (volume B^2)
    };
    struct Entry {
        int slot = 0;
        Lanes value{};
    };

    Adjacency adjacency() const;
    void factorize();
    /// Solves the linearised network. Also gives the squared energy norm of the steel's step from where it was
    /// linearised.
    std::pair<BlockField, Lanes> solve_tangents(const SourceLanes& sources, bool is_change);
    CornerLanes flux_on_tangent(std::size_t block, const CornerLanes& values, bool is_change) const;
    void move_tangent(std::size_t block, double share);
    void set_tangent(std::size_t block, const CornerLanes& flux, const Lanes& size);

    const BlockNetwork& network_;
    GapMatrices gaps_;
    BatchedCholesky<Lanes> cholesky_;
    std::vector<Entry> linear_entries_;
    std::vector<int> block_slots_;  // each block's lower triangle in turn
    std::vector<Tangent> tangents_;
    std::vector<CornerLanes> corner_values_;  // of the last solution
};

}  // namespace fluxfront
