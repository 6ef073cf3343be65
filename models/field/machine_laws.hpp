#pragma once

#include <complex>
#include <optional>

#include "core/losses/friction.hpp"
#include "core/losses/loss_terms.hpp"
#include "models/inverter_ripple.hpp"

namespace fluxfront {

/// A flux linkage psi_d + j psi_q of the stack [Wb] and its derivatives by id and iq.
struct StackFlux {
    std::complex<double> value;
    std::complex<double> by_d;
    std::complex<double> by_q;
};

/// For its eddy currents, the ripple of a two-level inverter is taken as one frequency.
struct InverterRipple {
    // What is left of each part's eddy loss at that frequency, as the eddy currents shield it.
    double stator_factor = 1;
    double rotor_factor = 1;
    double magnet_factor = 1;
    double strand_factor = 1;
};

/// The voltage equation, and how loss terms scale with speed and temperature. Maps and direct solutions share it.
struct MachineLaws {
    int pole_pairs = 1;
    Connection connection = Connection::star;
    double phase_resistance = 0;  ///< ohm at 20 degC
    double end_winding_inductance = 0;
    double field_resistance = 0;  ///< ohm at 20 degC
    Conductor conductor;
    double strand_diameter = 0;
    double fill_factor = 0;
    double build_factor = 1;           ///< on iron loss
    double magnet_diffusion_time = 0;  ///< s
    Friction friction;
    std::optional<InverterRipple> ripple;
    std::optional<PhaseSupply> supply;

    /// Sets `supply`; and `ripple`, if the drive has a switching frequency.
    void feed_from(const Drive& drive, const Steel& stator_steel, const Steel& rotor_steel);

    double resistance_at(double temperature) const;
    FluxState flux_state(const Currents& currents, const StackFlux& stack) const;
    Response respond(const OperatingPoint& point, const FluxState& flux, const LossTerms& terms) const;
};

}  // namespace fluxfront
