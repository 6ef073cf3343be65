#pragma once

#include <deque>

#include "core/losses/iron_waveforms.hpp"
#include "core/network/block_solver.hpp"
#include "models/double_excitation/hybrid_grid.hpp"
#include "models/field/waveforms.hpp"

namespace fluxfront {

/// What a value of `machine.fidelity` sets.
struct HybridFidelity {
    GridResolution grid;
    int batches = 1;  ///< of eight rotor positions, in each slot pitch
    double tolerance = 0;
    std::vector<double> current_grid;  ///< for -id and iq, over the drive's limit
    std::vector<double> field_grid;    ///< over the field's limit, for either sign
};

HybridFidelity hybrid_fidelity(std::string_view name);

/// Solves the whole machine over a sixth of a period, and reads flux, torque and loss terms from the result.
class HybridProbe {
public:
    /// What drives the field, or a change of that.
    struct Excitation {
        Currents currents;
        double remanence = 0;  ///< T
    };
    using Field = std::vector<BlockField>;  ///< by batch of positions

    /// The body must outlive this.
    HybridProbe(const HybridBody& body, const HybridFidelity& fidelity, bool end_fields);

    /// It is quickest near the last one.
    Field solve(const Excitation& excitation);
    /// Of the last solution.
    Field slope(const Excitation& change);

    /// psi_d + j psi_q [Wb], without the end windings' leakage.
    std::complex<double> flux(const Field& field) const;
    /// Of phase A's flux linkage, by electrical order.
    Spectrum flux_harmonics(const Field& field) const;
    /// By electrical order over 6.
    Spectrum torque_harmonics(const Field& field) const;

    /// Those of iron and magnets.
    LossTerms rotation_terms(const Field& field) const;
    /// Those of the inverter's ripple, from the field's slopes by id and iq.
    LossTerms ripple_terms(const Field& by_d, const Field& by_q) const;

    /// A/m: the most, against its magnetisation, in each of the grid's magnet blocks.
    std::vector<double> reverse_fields(const Field& field) const;

    const HybridGrid& grid() const { return grid_; }
    int factorizations() const;

private:
    int positions() const { return lane_count * static_cast<int>(solvers_.size()); }
    Lanes electrical_angles(std::size_t batch) const;
    SourceLanes sources(const Excitation& excitation, std::size_t batch) const;
    /// How many copies of the network make up the machine.
    double copies() const { return 2 * body_.section().pole_pairs(); }
    /// The share of a block that is steel.
    double steel_share(int block) const;
    void append_waveform(const Field& field, int block, int point, std::vector<Point>& waveform) const;
    void add_spoke_terms(const Field& field, LossTerms& terms) const;

    const HybridBody& body_;
    double tolerance_;
    HybridGrid grid_;
    std::deque<BlockSolver> solvers_;
    IronWaveforms stator_waves_;
    IronWaveforms rotor_waves_;
};

}  // namespace fluxfront
