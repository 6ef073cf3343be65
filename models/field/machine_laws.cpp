#include "models/field/machine_laws.hpp"

#include <algorithm>

#include "core/losses/eddy_factors.hpp"

namespace fluxfront {
namespace {

double magnet_factor(const MachineLaws& laws, double frequency) {
    return imposed_field_factor(std::sqrt(frequency * laws.magnet_diffusion_time / 2));
}

RoundWireFactors strand_factors(const MachineLaws& laws, double resistivity, double frequency) {
    return round_wire_factors(laws.strand_diameter / 2 / skin_depth(resistivity, mu0, frequency));
}

/// W for a slot-field term of 1 T2 m3 at 1 rad/s.
double proximity_coefficient(const MachineLaws& laws, double resistivity) {
    return laws.fill_factor * square(laws.strand_diameter) / (32 * resistivity);
}

/// In a delta the harmonics of order 3 and 9 are in phase all round, and only the winding's own impedance limits them.
double circulating_loss(const LossTerms& terms, double resistance, double frequency) {
    const auto of_order = [&](double order, double squared_flux) {
        const double reactance = order * frequency * terms[LossTerm::zero_sequence_inductance];
        return 1.5 * resistance * square(order * frequency) * squared_flux / (square(resistance) + square(reactance));
    };
    return of_order(3, terms[LossTerm::third_harmonic_flux]) + of_order(9, terms[LossTerm::ninth_harmonic_flux]);
}

/// The losses that the turning field and the rotor cause. They act as a drag on the shaft.
Losses rotation_losses(const MachineLaws& laws, const OperatingPoint& point, const LossTerms& terms,
                       double proximity_factor) {
    using enum LossTerm;
    const double frequency = laws.pole_pairs * point.speed;
    const double hertz = frequency / (2 * pi);
    const auto iron = [&](LossTerm hysteresis, LossTerm eddy, LossTerm excess) {
        return laws.build_factor * hertz * (terms[hysteresis] + hertz * terms[eddy] + std::sqrt(hertz) * terms[excess]);
    };
    Losses losses;
    losses[LossKind::stator_iron] = iron(stator_hysteresis, stator_eddy, stator_excess);
    losses[LossKind::rotor_iron] = iron(rotor_hysteresis, rotor_eddy, rotor_excess);
    if (terms[magnet_eddy] > 0) {
        const double mean_order = std::sqrt(terms[magnet_eddy_moment] / terms[magnet_eddy]);
        losses[LossKind::magnet] = square(hertz) * terms[magnet_eddy] * magnet_factor(laws, mean_order * frequency);
    }
    losses[LossKind::copper_ac] =
        proximity_factor * square(frequency) * terms[slot_field] *
        proximity_coefficient(laws, laws.conductor.resistivity_at(point.temperatures.winding));
    if (laws.connection == Connection::delta) {
        losses[LossKind::circulating] =
            circulating_loss(terms, laws.resistance_at(point.temperatures.winding), frequency);
    }
    losses[LossKind::bearing] = laws.friction.bearing_loss(point.speed);
    losses[LossKind::windage] = laws.friction.windage_loss(point.speed);
    return losses;
}

/// The mean square of the ripple's voltage vector across the windings [V2]. A line voltage is 0 or +-Vdc, so its mean
/// square is Vdc times the mean magnitude of its fundamental, whatever the modulation. Chokes take their share of it.
double squared_ripple_voltage(const PhaseSupply& supply, const Response& response) {
    const double fundamental = supply.modulation_index(response) * supply.link_voltage() / 2;
    const auto share = [&](double inductance) { return square(inductance / (inductance + supply.choke())); };
    return std::max(0.0, fundamental * (4 / pi * supply.link_voltage() / std::numbers::sqrt3 - fundamental)) *
           (share(response.flux.l_dd) + share(response.flux.l_qq)) / 2;
}

/// The losses that the inverter's ripple feeds through the terminals.
void add_ripple_losses(const MachineLaws& laws, const PhaseSupply& supply, const InverterRipple& ripple,
                       const OperatingPoint& point, const LossTerms& terms, Response& response) {
    using enum LossTerm;
    const double squared_voltage = squared_ripple_voltage(supply, response);
    const double squared_hertz_weber = squared_voltage / square(2 * pi);
    Losses& losses = response.losses;
    losses[LossKind::stator_iron] +=
        laws.build_factor * ripple.stator_factor * squared_hertz_weber * terms[ripple_stator_eddy];
    losses[LossKind::rotor_iron] +=
        laws.build_factor * ripple.rotor_factor * squared_hertz_weber * terms[ripple_rotor_eddy];
    losses[LossKind::magnet] += ripple.magnet_factor * squared_hertz_weber * terms[ripple_magnet_eddy];
    const double in_strands = ripple.strand_factor * squared_voltage * terms[ripple_slot_field] *
                              proximity_coefficient(laws, laws.conductor.resistivity_at(point.temperatures.winding));
    losses[LossKind::copper_ac] += in_strands;
    response.ripple.copper_loss += in_strands;
}

}  // namespace

void MachineLaws::feed_from(const Drive& drive, const Steel& stator_steel, const Steel& rotor_steel) {
    supply.emplace(drive, connection);
    if (!drive.switching_frequency) {
        return;
    }
    // A line voltage has two pulses in each period of the carrier.
    const double frequency = 2 * 2 * pi * *drive.switching_frequency;
    ripple = InverterRipple{lamination_factor(stator_steel, frequency), lamination_factor(rotor_steel, frequency),
                            magnet_factor(*this, frequency),
                            strand_factors(*this, conductor.resistivity, frequency).proximity};
}

double MachineLaws::resistance_at(double temperature) const {
    return phase_resistance * conductor.resistivity_at(temperature) / conductor.resistivity;
}

FluxState MachineLaws::flux_state(const Currents& currents, const StackFlux& stack) const {
    const double flux_d = stack.value.real() + end_winding_inductance * currents.d;
    const double flux_q = stack.value.imag() + end_winding_inductance * currents.q;
    return {.flux_d = flux_d,
            .flux_q = flux_q,
            .torque = 1.5 * pole_pairs * (flux_d * currents.q - flux_q * currents.d),
            .l_dd = stack.by_d.real() + end_winding_inductance,
            .l_dq = stack.by_q.real(),
            .l_qd = stack.by_d.imag(),
            .l_qq = stack.by_q.imag() + end_winding_inductance};
}

Response MachineLaws::respond(const OperatingPoint& point, const FluxState& flux, const LossTerms& terms) const {
    const double frequency = pole_pairs * point.speed;
    const RoundWireFactors strand =
        strand_factors(*this, conductor.resistivity_at(point.temperatures.winding), frequency);
    const double resistance = resistance_at(point.temperatures.winding);
    Response response{.flux = flux,
                      .voltage_d = strand.skin * resistance * point.currents.d - frequency * flux.flux_q,
                      .voltage_q = strand.skin * resistance * point.currents.q + frequency * flux.flux_d,
                      .losses = rotation_losses(*this, point, terms, strand.proximity)};
    response.shaft_torque = flux.torque - (point.speed > 0 ? response.losses.total() / point.speed : 0);
    response.losses[LossKind::copper_dc] = 1.5 * resistance * (square(point.currents.d) + square(point.currents.q));
    response.losses[LossKind::copper_ac] += (strand.skin - 1) * response.losses[LossKind::copper_dc];
    response.electrical_power = 1.5 * (response.voltage_d * point.currents.d + response.voltage_q * point.currents.q);
    if (field_resistance > 0) {
        const double warming = conductor.resistivity_at(point.temperatures.field.value_or(point.temperatures.winding)) /
                               conductor.resistivity;
        response.losses[LossKind::field_copper] = warming * field_resistance * square(point.currents.field);
        response.electrical_power += response.losses[LossKind::field_copper];
    }
    if (supply) {
        supply->add_choke_voltage(point.currents, frequency, response);
        supply->add_ripple_current(resistance, response);
    }
    if (supply && ripple) {
        const double without_ripple = response.losses.total();
        add_ripple_losses(*this, *supply, *ripple, point, terms, response);
        response.electrical_power += response.losses.total() - without_ripple;
    }
    return response;
}

}  // namespace fluxfront
