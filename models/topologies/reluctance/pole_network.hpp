#pragma once

#include <complex>

#include "core/network/reluctance_network.hpp"
#include "models/electromagnetics/field_solver.hpp"
#include "models/solvers/network_machine.hpp"
#include "models/topologies/radial/radial_body.hpp"

namespace fluxfront {

/// A barrier as the analytical model sees it [m].
struct LumpedBarrier {
    double angle = 0;  ///< rad, mechanical, of its ends from its axis
    double thickness = 0;
    double length = 0;         ///< from end to end
    double carrier_width = 0;  ///< of the island above it
};

using LumpedPole = std::vector<LumpedBarrier>;

/// A pole pair as the magnetic circuit of Bacco 2019, ch. 5: a smooth bore with the slots' currents at points on it,
/// and an island of steel above each barrier, with no ribs. Teeth, yoke, half islands and the channels between the
/// poles saturate, or else are ideal. The winding must have a whole number of slots per pole and phase.
class PoleNetwork {
public:
    /// `poles` holds one, or two that alternate. The body must outlive the network.
    PoleNetwork(const RadialBody& body, const std::vector<LumpedPole>& poles, bool saturates, int positions);

    /// The field over 60 electrical degrees, from the d axis on phase A.
    struct Solution {
        StackFlux flux;
        std::vector<double> torques;
        /// Wb and Wb/A, by position and path: the yoke behind each slot, then each tooth.
        std::vector<std::vector<double>> fluxes;
        std::vector<std::vector<double>> fluxes_by_d;
        std::vector<std::vector<double>> fluxes_by_q;
    };
    /// At id + j iq [A, peak].
    Solution solve(std::complex<double> current);

    /// The harmonics of phase A's flux linkage, by electrical order.
    Spectrum flux_harmonics(const Solution& solution) const;

    /// The loss terms of the stator's iron, after a small change of the current.
    LossTerms loss_terms(const Solution& solution, std::complex<double> change = {}) const;

private:
    /// A part of the rotor's surface that is at one potential.
    struct Segment {
        int node = 0;
        double from = 0;  ///< rad, mechanical, from the first pole's axis
        double to = 0;
    };
    struct GapPath {
        int path = 0;
        int tooth = 0;
        Segment segment;
    };
    /// A gap path's permeance [H], and its derivative by the rotor's angle.
    struct Overlap {
        double permeance = 0;
        double slope = 0;
    };

    std::vector<FluxPath> lay_paths(const std::vector<LumpedPole>& poles);
    FluxPath through_steel(int from, int to, const Steel& steel, double width, double length) const;
    void add_pole(const LumpedPole& pole, int index, double channel_angle, std::vector<FluxPath>& paths,
                  std::vector<Segment>& segments);
    double electrical_angle(int position) const;
    Overlap overlap(int tooth, const Segment& segment, int position) const;
    /// The flux in one tooth or piece of yoke over a whole period. In each sixth it carries what a part further back
    /// did in the first.
    std::vector<double> over_period(const std::vector<std::vector<double>>& fluxes, int slot, int stride) const;

    const RadialBody& body_;
    bool saturates_;
    int positions_;
    int slots_;  ///< in the pole pair
    double phase_a_axis_;
    int nodes_ = 0;
    std::vector<SourceMmf> turns_;  ///< as slot_turns gives them
    std::vector<GapPath> gap_;
    ReluctanceNetwork network_;  ///< its first paths are the yoke behind each slot, then the teeth
};

}  // namespace fluxfront
