#pragma once

#include "models/electromagnetics/circuit.hpp"
#include "models/topologies/slotless/slotless_fields.hpp"

namespace fluxfront {

/// The flux and the losses of a slotless machine, on a drive if there is one.
class SlotlessLaws {
public:
    SlotlessLaws(std::shared_ptr<const SlotlessFields> fields, Circuit circuit, const std::optional<Drive>& drive);

    const SlotlessFields& fields() const { return *fields_; }
    FluxState flux(const Currents& currents, double magnet_temperature, double inductance) const;

    /// `reaction` is the armature field's at the point's own frequency.
    Response respond(const OperatingPoint& point, const ArmatureField::Reaction& reaction) const;

    /// The impedance to a small current at an electrical frequency [rad/s] other than the rotor's, which is `rotation`.
    PhaseImpedance impedance(double frequency, double rotation, double temperature) const;

private:
    /// By the modulation index: the ripple current's squared peak, and its losses.
    struct Ripple {
        RippleCurve squared_current;
        RippleCurve in_strands;
        RippleCurve in_rotor;
        RippleCurve in_stator;
    };

    Ripple ripple_of(Modulation modulation, double switching_frequency, const PhaseSupply& supply) const;
    /// The proximity loss [W] that the winding's own field causes in its wires, for a peak of one ampere.
    double own_proximity_loss(double frequency, double temperature) const;
    Losses drag_losses(const OperatingPoint& point) const;

    std::shared_ptr<const SlotlessFields> fields_;
    const SlotlessBody& body_ = fields_->body;
    const MagnetField& magnet_ = fields_->magnet;
    Circuit circuit_;
    double wire_in_bore_;   // m3
    double strand_spread_;  // rad2, electrical: the variance of where a turn's strands lie
    std::optional<Ripple> ripple_;
};

}  // namespace fluxfront
