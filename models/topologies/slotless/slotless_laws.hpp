#pragma once

#include "models/electromagnetics/circuit.hpp"
#include "models/topologies/slotless/armature_field.hpp"
#include "models/topologies/slotless/magnet_field.hpp"

namespace fluxfront {

/// The flux and the losses of a slotless machine, whose field is linear in its sources.
class SlotlessLaws {
public:
    SlotlessLaws(const SlotlessBody& body, const MagnetField& magnet, const ArmatureField& armature, Circuit circuit,
                 const std::optional<Drive>& drive);

    /// Of a phase's flux linkage at no load.
    Spectrum idle_linkages(double magnet_temperature) const;
    const Circuit& circuit() const { return circuit_; }
    FluxState flux(const Currents& currents, double magnet_temperature) const;

    /// `reaction` is that to the point's own currents.
    Response respond(const OperatingPoint& point, const ArmatureField::Reaction& reaction) const;

    /// To a small current at a frequency [rad/s] other than the rotor's, with the reaction to it.
    PhaseImpedance impedance(double frequency, double temperature, const ArmatureField::Reaction& reaction) const;

private:
    /// By the modulation index: the ripple current's squared peak, and its losses.
    struct Ripple {
        RippleCurve squared_current;
        RippleCurve in_strands;
        RippleCurve in_rotor;
        RippleCurve in_stator;
    };

    Ripple ripple_of(const ArmatureField& armature, Modulation modulation, double switching_frequency,
                     const PhaseSupply& supply) const;
    /// W, for a peak of one ampere: of the winding's own field in its wires.
    double own_proximity_loss(double frequency, double temperature) const;
    Losses drag_losses(const OperatingPoint& point) const;

    SlotlessBody body_;
    MagnetField magnet_;
    double end_factor_;
    Circuit circuit_;
    double inductance_;
    double bore_inductance_;
    double wire_in_bore_;   // m3
    double strand_spread_;  // rad2, electrical: the variance of where a turn's strands lie
    std::optional<Ripple> ripple_;
};

}  // namespace fluxfront
