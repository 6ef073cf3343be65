#pragma once

#include <vector>

#include "core/field2d/cell_spectra.hpp"
#include "core/losses/bar_losses.hpp"

namespace fluxfront {

/// The field in each solid conductor of a slot, split into the BarModes. The mesh has the slot's current spread evenly,
/// which leaves the mean field in each conductor as it is, and needs no element between them.
class BarFields {
public:
    BarFields(const SlotBars& bars, const MeshedPart& stator);

    /// Adds the bar terms of one slot, per metre.
    void add_terms(const CellSpectra::Band& band, LossTerms& terms) const;

private:
    struct Probe {
        ElementNodes nodes{};
        std::array<double, 6> shapes{};

        Lanes read(const CellField& field) const;
    };
    /// At Gauss points: three along the slot, by four across it.
    using Probes = std::array<std::array<Probe, 4>, 3>;

    /// The modes' amplitudes, each as the rms potential that it has in a conductor, or in a strip of one.
    struct Amplitudes {
        Lanes across_slot;
        std::array<Lanes, 3> along_slot;  ///< in three strips, by rising x
        std::array<Lanes, 3> fringing;
    };
    /// Sums over a slot, of mean squares in each conductor.
    struct Squares {
        Lanes all{};
        Lanes at_gap{};
        Lanes reacting{};
    };
    /// How the eddy currents of each strip act on the others, in a mode whose field decays along the slot.
    struct Coupling {
        std::array<double, 3> own{};     ///< by strip
        std::array<double, 3> spread{};  ///< what a strip sends to its edge, or takes in there
        std::array<double, 3> decay{};   ///< across a strip
        double between = 0;              ///< the decay from one conductor to the next
    };

    static Probe probe_at(Point point, const MeshedPart& stator);
    Coupling coupling_at(double wavenumber) const;
    std::vector<Amplitudes> amplitudes_of(const CellField& field) const;
    void add_squares(const std::vector<Amplitudes>& amplitudes, std::array<Lanes, 3> Amplitudes::*mode,
                     const Coupling& coupling, Squares& sums) const;

    SlotBars sizes_;
    std::size_t at_gap_;          ///< the index of that conductor
    std::vector<Probes> probes_;  ///< by conductor, with rising x
    Coupling along_slot_;
    Coupling fringing_;
};

}  // namespace fluxfront
