#pragma once

#include "models/topologies/slotless/slotless_body.hpp"

namespace fluxfront {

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

    /// The magnet's flux linkage with its ends, over that of its plane field.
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

}  // namespace fluxfront
