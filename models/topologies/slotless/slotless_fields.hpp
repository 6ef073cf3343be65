#pragma once

#include "core/losses/iron_waveforms.hpp"
#include "core/materials/magnet_pieces.hpp"
#include "models/electromagnetics/waveforms.hpp"
#include "models/topologies/slotless/slotless_body.hpp"

namespace fluxfront {

/// The magnet's 2D field, for a remanence of one tesla. The yoke has the one permeability that it has at its peak flux
/// density, with the magnet at 20 degC.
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

/// The demagnetising field in the magnet, under a peak phase current at its worst angle.
std::vector<MagnetPiece> reverse_fields(const SlotlessBody& body, const MagnetField& field, double remanence,
                                        double current);

/// The field of balanced currents, as travelling waves between ideal iron, the rotor and the housing.
class ArmatureField {
public:
    explicit ArmatureField(const SlotlessBody& body);

    struct Reaction {
        double inductance = 0;  ///< H
        /// W, of eddy currents, for a peak of one ampere.
        double rotor_loss = 0;
        double housing_loss = 0;
    };

    /// `frequency` is the currents', negative against the rotor, and `rotation` the rotor's; both electrical [rad/s].
    Reaction at(double frequency, double rotation) const;

    /// H: the part of the static inductance that lies in the bore.
    double bore_inductance() const { return bore_inductance_; }

    /// The magnet's flux linkage in 3D, over that in 2D.
    double magnet_end_factor() const { return magnet_end_factor_; }

private:
    struct Wave {
        int harmonic = 1;
        double axial = 0;
        double weight = 0;  ///< H, times the ring's permeance
        WoundRing ring;
    };

    int pole_pairs_;
    std::vector<Layer> rotor_;
    std::vector<Layer> housing_;
    std::vector<Wave> in_bore_;
    std::vector<Wave> outside_;
    double settled_inductance_ = 0;  // of the waves that hardly reach the rotor
    double bore_inductance_ = 0;
    double magnet_end_factor_ = 1;
};

/// The fields of magnet and armature. Without eddy currents they are linear in their sources.
struct SlotlessFields {
    explicit SlotlessFields(SlotlessBody of_body) : body(std::move(of_body)) {}

    SlotlessBody body;
    MagnetField magnet{body};
    ArmatureField armature{body};
    /// Wb/T: the harmonics of a phase's linkage.
    Spectrum per_tesla = scaled_spectrum(body.end_factor.value_or(armature.magnet_end_factor()), magnet.linkages);
    double inductance = armature.at(0, 0).inductance;
};

}  // namespace fluxfront
