#pragma once

#include "core/losses/iron_waveforms.hpp"
#include "core/materials/magnet_pieces.hpp"
#include "models/electromagnetics/waveforms.hpp"
#include "models/topologies/slotless/slotless_body.hpp"

namespace fluxfront {

/// The magnet's plane field, for a remanence of one tesla. The yoke has the one permeability that it has at its peak
/// flux density, with the magnet at 20 degC.
struct MagnetField {
    explicit MagnetField(const SlotlessBody& body);

    std::vector<MagnetWave> waves;  ///< the odd harmonics in turn
    Spectrum linkages;              ///< Wb, of a phase
    double yoke_flux_density = 0;   ///< in the steel, at its peak
    /// T2: the sum over harmonics of the mean of (harmonic x the peak across a wire) squared.
    double across_wires = 0;
    /// W at 1 Hz and the remanence of 20 degC, of the fundamental and of the others.
    IronLoss fundamental_iron;
    IronLoss other_iron;
    /// The fundamental's flux through the bore for a peak of one ampere, over the magnet's.
    double armature_share = 0;
};

/// Under a peak phase current at its worst angle.
std::vector<MagnetPiece> reverse_fields(const SlotlessBody& body, const MagnetField& field, double remanence,
                                        double current);

}  // namespace fluxfront
