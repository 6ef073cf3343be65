#include "models/slotless/slotless_laws.hpp"

#include <algorithm>

#include "core/losses/eddy_factors.hpp"
#include "core/numerics/octave_table.hpp"

namespace fluxfront {
namespace {

/// Up to four strands lie side by side, and more in a round bundle.
double spread_of_strands(const SlotlessBody& body) {
    const double strands = body.strands;
    const double variance = std::min((square(strands) - 1) / 12, std::max(1.25, strands / 12));
    return body.twisted
               ? 0
               : variance * square(body.pole_pairs() * body.wire_diameter * body.stretch() / body.mean_radius());
}

RoundWireFactors wire_factors(const SlotlessBody& body, double frequency, double temperature) {
    return round_wire_factors(body.wire_diameter / 2 /
                              skin_depth(body.conductor->resistivity_at(temperature), mu0, std::abs(frequency)));
}

}  // namespace

SlotlessLaws::SlotlessLaws(const SlotlessBody& body, const MagnetField& magnet, const ArmatureField& armature,
                           double resistance, const std::optional<Drive>& drive)
    : body_(body),
      magnet_(magnet),
      end_factor_(armature.magnet_end_factor()),
      resistance_(resistance),
      inductance_(armature.at(0, 0).inductance),
      bore_inductance_(armature.bore_inductance()),
      wire_in_bore_(6.0 * body.turns * body.strands * body.length * body.stretch()),
      strand_spread_(spread_of_strands(body)) {
    if (drive) {
        const PhaseSupply& supply = supply_.emplace(*drive, Connection::star);
        if (drive->switching_frequency) {
            ripple_ = ripple_of(armature, drive->modulation, *drive->switching_frequency, supply);
        }
    }
}

SlotlessLaws::Ripple SlotlessLaws::ripple_of(const ArmatureField& armature, Modulation modulation,
                                             double switching_frequency, const PhaseSupply& supply) const {
    constexpr double warm = zero_celsius + 80;
    constexpr int octaves = 5;
    static_assert(1 << octaves == RippleCurve::carriers);
    const OctaveTable<4> by_carrier(1, octaves, [&](double carrier) {
        const double frequency = 2 * pi * switching_frequency * carrier;
        const auto [inductance, losses] = impedance(frequency, warm, armature.at(frequency, 0));
        const double squared_current =
            square(supply.link_voltage()) /
            (square(losses.total() / 1.5) + square(frequency * (inductance + supply.choke())));
        return std::array{squared_current, squared_current * losses[LossKind::copper_ac],
                          squared_current * losses[LossKind::magnet], squared_current * losses[LossKind::stator_iron]};
    });
    const auto curve = [&](std::size_t part) {
        return RippleCurve(modulation, [&](int carrier) { return by_carrier.at(carrier)[part]; });
    };
    return {curve(0), curve(1), curve(2), curve(3)};
}

Spectrum SlotlessLaws::idle_linkages(double magnet_temperature) const {
    Spectrum linked = magnet_.linkages;
    for (std::complex<double>& harmonic : linked) {
        harmonic *= end_factor_ * body_.rotor.magnet.remanence_at(magnet_temperature);
    }
    return linked;
}

double SlotlessLaws::resistance_at(double temperature) const {
    return resistance_ * body_.conductor->resistivity_at(temperature) / body_.conductor->resistivity;
}

FluxState SlotlessLaws::flux(const Currents& currents, double magnet_temperature) const {
    const double linked =
        end_factor_ * body_.rotor.magnet.remanence_at(magnet_temperature) * magnet_.linkages[1].real();
    return {.flux_d = linked + inductance_ * currents.d,
            .flux_q = inductance_ * currents.q,
            .torque = 1.5 * body_.pole_pairs() * linked * currents.q,
            .l_dd = inductance_,
            .l_qq = inductance_};
}

double SlotlessLaws::proximity_loss(double frequency, double temperature) const {
    return pi * wire_in_bore_ * square(square(body_.wire_diameter / 2) * frequency) /
           (8 * body_.conductor->resistivity_at(temperature)) * wire_factors(body_, frequency, temperature).proximity;
}

/// From the field's energy, as if that were spread evenly over as much of the bore as the working wave reaches.
double SlotlessLaws::own_field() const {
    const double unreached = body_.winding_radius * (1 - 1.0 / body_.pole_pairs());
    return 3 * mu0 * bore_inductance_ / (pi * (square(body_.bore_radius) - square(unreached)) * body_.length);
}

Losses SlotlessLaws::drag_losses(const OperatingPoint& point) const {
    const auto& [currents, speed, temperatures] = point;
    const double frequency = body_.pole_pairs() * speed;
    const double hertz = frequency / (2 * pi);
    const double remanence = body_.rotor.magnet.remanence_at(temperatures.magnet);
    const double weakened = remanence / body_.rotor.magnet.remanence;
    const double through_bore = std::sqrt(square(remanence + magnet_.armature_share * currents.d) +
                                          square(magnet_.armature_share * currents.q)) /
                                body_.rotor.magnet.remanence;
    const auto iron = [&](const IronLoss& loss, double share) {
        return loss.hysteresis * hertz * std::pow(share, body_.steel->loss.exponent) +
               loss.eddy * square(hertz * share) + loss.excess * hertz * share * std::sqrt(hertz * share);
    };
    Losses losses;
    losses[LossKind::stator_iron] =
        body_.build_factor * (iron(magnet_.fundamental_iron, through_bore) + iron(magnet_.other_iron, weakened));
    losses[LossKind::copper_ac] =
        square(remanence) * magnet_.across_wires * proximity_loss(frequency, temperatures.winding);
    // Only their resistance limits the currents between strands, which is the worst case.
    losses[LossKind::circulating] = 1.5 * square(frequency * flux({}, temperatures.magnet).flux_d) * strand_spread_ /
                                    resistance_at(temperatures.winding) * resistance_ /
                                    (resistance_ - body_.lead_resistance);
    losses[LossKind::bearing] = body_.rotor.bearing_torque() * speed;
    losses[LossKind::windage] = body_.friction().windage_loss(speed);
    return losses;
}

Response SlotlessLaws::respond(const OperatingPoint& point, const ArmatureField::Reaction& reaction) const {
    const auto& [currents, speed, temperatures] = point;
    const double frequency = body_.pole_pairs() * speed;
    const double squared_current = square(currents.d) + square(currents.q);
    Response response{.flux = flux(currents, temperatures.magnet), .losses = drag_losses(point)};
    Losses& losses = response.losses;
    losses[LossKind::magnet] = squared_current * reaction.rotor_loss;
    response.shaft_torque = response.flux.torque - (speed > 0 ? losses.total() / speed : 0);

    // What the currents alone cause adds to the resistance.
    const double direct = 1.5 * resistance_at(temperatures.winding);
    const double in_strands = (wire_factors(body_, frequency, temperatures.winding).skin - 1) * direct +
                              own_field() * proximity_loss(frequency, temperatures.winding);
    const double resistance = (direct + in_strands + reaction.housing_loss) / 1.5;
    losses[LossKind::copper_dc] = squared_current * direct;
    losses[LossKind::copper_ac] += squared_current * in_strands;
    losses[LossKind::stator_iron] += squared_current * reaction.housing_loss;
    response.flux.flux_d += (reaction.inductance - inductance_) * currents.d;
    response.flux.flux_q = reaction.inductance * currents.q;
    response.flux.l_dd = response.flux.l_qq = reaction.inductance;
    response.voltage_d = resistance * currents.d - frequency * response.flux.flux_q;
    response.voltage_q = resistance * currents.q + frequency * response.flux.flux_d;
    if (supply_) {
        supply_->add_choke_voltage(currents, frequency, response);
    }
    if (supply_ && ripple_) {
        const double index = supply_->modulation_index(response);
        const double squared_ripple = ripple_->squared_current.at(index);
        response.ripple = {std::sqrt(squared_ripple / 2), direct * squared_ripple + ripple_->in_strands.at(index)};
        losses[LossKind::copper_ac] += response.ripple.copper_loss;
        losses[LossKind::magnet] += ripple_->in_rotor.at(index);
        losses[LossKind::stator_iron] += ripple_->in_stator.at(index);
    }
    response.electrical_power = response.shaft_torque * speed + losses.total();
    return response;
}

PhaseImpedance SlotlessLaws::impedance(double frequency, double temperature,
                                       const ArmatureField::Reaction& reaction) const {
    const double in_yoke = magnet_.armature_share / body_.rotor.magnet.remanence;
    PhaseImpedance found{reaction.inductance};
    Losses& losses = found.losses;
    losses[LossKind::copper_dc] = 1.5 * resistance_at(temperature);
    losses[LossKind::copper_ac] = (wire_factors(body_, frequency, temperature).skin - 1) * losses[LossKind::copper_dc] +
                                  own_field() * proximity_loss(frequency, temperature);
    losses[LossKind::magnet] = reaction.rotor_loss;
    losses[LossKind::stator_iron] = reaction.housing_loss + body_.build_factor * magnet_.fundamental_iron.eddy *
                                                                square(in_yoke * frequency / (2 * pi)) *
                                                                lamination_factor(*body_.steel, std::abs(frequency));
    return found;
}

}  // namespace fluxfront
