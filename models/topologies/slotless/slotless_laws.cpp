#include "models/topologies/slotless/slotless_laws.hpp"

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

}  // namespace

SlotlessLaws::SlotlessLaws(std::shared_ptr<const SlotlessFields> fields, Circuit circuit,
                           const std::optional<Drive>& drive)
    : fields_(std::move(fields)),
      circuit_(std::move(circuit)),
      wire_in_bore_(body_.fill() * body_.wound_area() * body_.length),
      strand_spread_(spread_of_strands(body_)) {
    if (drive) {
        // The ripple's impedance depends on its frequency here, so the circuit is not to find it.
        Drive sinusoidal = *drive;
        sinusoidal.switching_frequency.reset();
        const PhaseSupply& supply = circuit_.supply.emplace(sinusoidal, Connection::star);
        if (drive->switching_frequency) {
            ripple_ = ripple_of(drive->modulation, *drive->switching_frequency, supply);
        }
    }
}

SlotlessLaws::Ripple SlotlessLaws::ripple_of(Modulation modulation, double switching_frequency,
                                             const PhaseSupply& supply) const {
    constexpr double warm = zero_celsius + 80;
    constexpr int octaves = 5;
    static_assert(1 << octaves == RippleCurve::carriers);
    const OctaveTable<4> by_carrier(1, octaves, [&](double carrier) {
        const double frequency = 2 * pi * switching_frequency * carrier;
        const auto [inductance, losses] = impedance(frequency, 0, warm);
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

FluxState SlotlessLaws::flux(const Currents& currents, double magnet_temperature, double inductance) const {
    const double linked = body_.rotor.magnet.remanence_at(magnet_temperature) * fields_->per_tesla[1].real();
    return circuit_.flux_state(
        currents, {linked + inductance * std::complex(currents.d, currents.q), inductance, {0, inductance}});
}

/// From the field's energy, as if that were spread evenly over as much of the bore as the working wave reaches.
double SlotlessLaws::own_proximity_loss(double frequency, double temperature) const {
    const double unreached = body_.winding_radius * (1 - 1.0 / body_.pole_pairs());
    const double squared_field = 3 * mu0 * fields_->armature.bore_inductance() /
                                 (pi * (square(body_.bore_radius) - square(unreached)) * body_.length);
    return squared_field * wire_in_bore_ * square(frequency) * circuit_.conductor(temperature, frequency).proximity;
}

Losses SlotlessLaws::drag_losses(const OperatingPoint& point) const {
    const auto& [currents, speed, temperatures] = point;
    const double frequency = circuit_.frequency(speed);
    const double hertz = frequency / (2 * pi);
    const double remanence = body_.rotor.magnet.remanence_at(temperatures.magnet);
    const double weakened = remanence / body_.rotor.magnet.remanence;
    const double through_bore = std::sqrt(square(remanence + magnet_.armature_share * currents.d) +
                                          square(magnet_.armature_share * currents.q)) /
                                body_.rotor.magnet.remanence;
    const auto iron = [&](const IronLoss& loss, double share) {
        return loss.scaled(share, body_.steel->loss).at(hertz, body_.steel->loss.skin_frequency, body_.build);
    };
    Losses losses;
    losses[LossKind::stator_iron] = iron(magnet_.fundamental_iron, through_bore) + iron(magnet_.other_iron, weakened);
    // Only their resistance limits the currents between strands, which is the worst case.
    losses[LossKind::circulating] = 1.5 * square(frequency * remanence * fields_->per_tesla[1].real()) *
                                    strand_spread_ / circuit_.resistance_at(temperatures.winding) *
                                    circuit_.phase_resistance / (circuit_.phase_resistance - body_.lead_resistance);
    losses[LossKind::bearing] = body_.rotor.bearing_torque() * speed;
    losses[LossKind::windage] = body_.friction().windage_loss(speed);
    return losses;
}

Response SlotlessLaws::respond(const OperatingPoint& point, const ArmatureField::Reaction& reaction) const {
    const auto& [currents, speed, temperatures] = point;
    const double frequency = circuit_.frequency(speed);
    const double squared_current = square(currents.d) + square(currents.q);
    FieldLosses losses{drag_losses(point), square(body_.rotor.magnet.remanence_at(temperatures.magnet)) *
                                               magnet_.across_wires * wire_in_bore_};
    losses.drag[LossKind::magnet] = squared_current * reaction.rotor_loss;
    losses.of_currents[LossKind::copper_ac] = own_proximity_loss(frequency, temperatures.winding);
    losses.of_currents[LossKind::stator_iron] = reaction.housing_loss;

    Response response = circuit_.respond(point, flux(currents, temperatures.magnet, reaction.inductance), losses);
    if (circuit_.supply && ripple_) {
        const double index = circuit_.supply->modulation_index(response);
        const double squared_ripple = ripple_->squared_current.at(index);
        Losses fed;
        fed[LossKind::copper_ac] =
            1.5 * circuit_.resistance_at(temperatures.winding) * squared_ripple + ripple_->in_strands.at(index);
        fed[LossKind::magnet] = ripple_->in_rotor.at(index);
        fed[LossKind::stator_iron] = ripple_->in_stator.at(index);
        response.ripple = {std::sqrt(squared_ripple / 2), fed[LossKind::copper_ac]};
        add_fed_losses(fed, response);
    }
    return response;
}

PhaseImpedance SlotlessLaws::impedance(double frequency, double rotation, double temperature) const {
    const ArmatureField::Reaction reaction = fields_->armature.at(frequency, rotation);
    const double in_yoke = magnet_.armature_share / body_.rotor.magnet.remanence;
    PhaseImpedance found{reaction.inductance};
    Losses& losses = found.losses;
    losses[LossKind::copper_dc] = 1.5 * circuit_.resistance_at(temperature);
    losses[LossKind::copper_ac] = (circuit_.conductor(temperature, frequency).skin - 1) * losses[LossKind::copper_dc] +
                                  own_proximity_loss(frequency, temperature);
    losses[LossKind::magnet] = reaction.rotor_loss;
    losses[LossKind::stator_iron] = reaction.housing_loss + body_.build.dynamic * magnet_.fundamental_iron.eddy *
                                                                square(in_yoke * frequency / (2 * pi)) *
                                                                lamination_factor(*body_.steel, std::abs(frequency));
    return found;
}

}  // namespace fluxfront
