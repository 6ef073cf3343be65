#pragma once

#include <memory>
#include <optional>

#include "core/losses/friction.hpp"
#include "models/electromagnetics/circuit.hpp"

namespace fluxfront {

struct BuildFactors {
    BuildFactor stator;
    BuildFactor rotor;
};

/// How a solver's loss terms become watts at a speed.
struct LossLaws {
    std::shared_ptr<const Steel> stator_steel;
    std::shared_ptr<const Steel> rotor_steel;
    BuildFactors build;
    double magnet_diffusion_time = 0;  ///< s
    Friction friction;
    double brush_torque = 0;       ///< N m
    double magnet_end_factor = 1;  ///< on eddy loss in magnets and sleeves, where the terms leave it out
    SlotBars bars;                 ///< for the bar terms
    std::shared_ptr<const Conductor> bar_metal;
};

/// A Circuit and its LossLaws, on a drive if there is one. Tables and direct solutions share it.
class MachineLaws {
public:
    MachineLaws(Circuit circuit, LossLaws losses, const std::optional<Drive>& drive);

    const Circuit& circuit() const { return circuit_; }

    /// Which incremental loss terms `respond` needs.
    IncrementalRequest incremental_request() const;

    /// `terms` are in the solver's scale.
    Response respond(const OperatingPoint& point, const FluxState& flux, const LossTerms& terms) const;

private:
    /// For the eddy currents in steel and magnets, the ripple of a two-level inverter is taken as one frequency. These
    /// factors reduce each part's eddy loss at that frequency, for the skin effect.
    struct RippleFactors {
        double frequency = 0;  ///< rad/s
        double stator = 1;
        double rotor = 1;
        double magnet = 1;
        // Thick conductors lose far less in the higher multiples of the carrier. These weights are their loss in each
        // over that at `frequency`: that of the highest, and by how much the others exceed it.
        double highest_carrier = 1;
        RippleCurve lower_carriers;
    };

    double magnet_factor(double frequency) const;
    double circulating_loss(const OperatingPoint& point, const LossTerms& terms) const;
    FieldLosses rotation_losses(const OperatingPoint& point, const LossTerms& terms) const;
    void add_ripple_losses(const RippleFactors& factors, const PhaseSupply& supply, const OperatingPoint& point,
                           const LossTerms& terms, Response& response) const;

    Circuit circuit_;
    LossLaws losses_;
    std::optional<RippleFactors> ripple_;
};

}  // namespace fluxfront
