#include "models/topologies/tabulated/table_characteristics.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace fluxfront {
namespace {

/// The lanes of the flux grid. A given torque is held as its excess over that of the flux, which is small and smooth.
enum TableLane { table_flux_d, table_flux_q, table_torque_excess, table_ripple };

template <class LanesAt>
HermiteGrid grid_over_currents(const TabulatedMachine& machine, Lanes parity, const LanesAt& lanes_at) {
    std::vector samples(machine.id.size(), std::vector<HermiteGrid::Sample>(machine.iq.size()));
    for (std::size_t i = 0; i < machine.id.size(); ++i) {
        for (std::size_t j = 0; j < machine.iq.size(); ++j) {
            samples[i][j].value = lanes_at(i, j);
        }
    }
    return HermiteGrid(machine.id, machine.iq, samples, {parity});
}

HermiteGrid flux_grid_of(const TabulatedMachine& machine) {
    return grid_over_currents(machine, Lanes{1, -1, -1, 1}, [&](std::size_t i, std::size_t j) {
        const double flux_d = machine.flux_d[i][j];
        const double flux_q = machine.flux_q[i][j];
        const double torque = torque_of_flux(machine.pole_pairs, flux_d, flux_q, {machine.id[i], machine.iq[j]});
        return Lanes{flux_d, flux_q, machine.torque.empty() ? 0 : machine.torque[i][j] - torque,
                     machine.torque_ripple.empty() ? 0 : machine.torque_ripple[i][j]};
    });
}

HermiteGrid loss_grid_of(const TabulatedMachine& machine, std::size_t first) {
    return grid_over_currents(machine, all_lanes(1), [&](std::size_t i, std::size_t j) {
        Lanes powers{};
        for (std::size_t lane = 0; lane < lane_count && first + lane < machine.losses.size(); ++lane) {
            const CurrentTable& power = machine.losses[first + lane].power;
            powers[lane] = power.size() == 1 ? power[0][0] : power[i][j];
        }
        return powers;
    });
}

/// The usual exponents need no call of pow, which would cost more than the interpolation.
double speed_factor(double ratio, double exponent) {
    if (exponent == 1 || exponent == 2) {
        return exponent == 1 ? ratio : square(ratio);
    }
    return std::pow(ratio, exponent);
}

}  // namespace

double resistance_of(const TabulatedMachine& machine, double temperature) {
    const auto relative = [&](double at) { return 1 + machine.resistance_coefficient * (at - room_temperature); };
    return machine.resistance * relative(temperature) / relative(machine.resistance_temperature);
}

TableCharacteristics::TableCharacteristics(std::shared_ptr<const TabulatedMachine> machine,
                                           const std::optional<Drive>& drive)
    : machine_(std::move(machine)),
      flux_(flux_grid_of(*machine_)),
      circuit_{.pole_pairs = machine_->pole_pairs,
               .connection = machine_->connection,
               .phase_resistance = resistance_of(*machine_, room_temperature),
               .resistance_coefficient = machine_->resistance_coefficient} {
    for (std::size_t first = 0; first < machine_->losses.size(); first += lane_count) {
        losses_.push_back(loss_grid_of(*machine_, first));
    }
    const HermiteGrid::Place idle = flux_.locate(0, 0);
    for (std::size_t index = 0; index < machine_->losses.size(); ++index) {
        const LossKind kind = machine_->losses[index].kind;
        const Lanes powers = losses_[index / lane_count].value(idle);
        const bool in_iron = kind == LossKind::stator_iron || kind == LossKind::rotor_iron;
        idle_iron_.push_back(in_iron ? powers[index % lane_count] : 0);
    }
    flux_per_kelvin_ = machine_->magnet_flux_coefficient * flux_.value(idle)[table_flux_d];
    if (drive) {
        circuit_.supply.emplace(*drive, machine_->connection);
    }
}

FluxState TableCharacteristics::flux(const Currents& currents, double magnet_temperature) const {
    return flux_at(flux_.locate(currents.d, currents.q), currents, magnet_temperature);
}

FluxState TableCharacteristics::flux_at(const HermiteGrid::Place& place, const Currents& currents,
                                        double magnet_temperature) const {
    const auto [value, by_d, by_q] = flux_.sample(place);
    const double flux_d = value[table_flux_d] + flux_per_kelvin_ * (magnet_temperature - machine_->map_temperature);
    const double flux_q = value[table_flux_q];
    return {.flux_d = flux_d,
            .flux_q = flux_q,
            .torque = torque_of_flux(machine_->pole_pairs, flux_d, flux_q, currents) + value[table_torque_excess],
            .l_dd = by_d[table_flux_d],
            .l_dq = by_q[table_flux_d],
            .l_qd = by_d[table_flux_q],
            .l_qq = by_q[table_flux_q]};
}

Losses TableCharacteristics::drag_losses(const HermiteGrid::Place& place, double speed,
                                         double magnet_temperature) const {
    const double magnet_flux = 1 + machine_->magnet_flux_coefficient * (magnet_temperature - machine_->map_temperature);
    Losses losses;
    Lanes powers{};
    for (std::size_t index = 0; index < machine_->losses.size(); ++index) {
        if (index % lane_count == 0) {
            powers = losses_[index / lane_count].value(place);
        }
        const TabulatedLoss& loss = machine_->losses[index];
        const double power = powers[index % lane_count] + (square(magnet_flux) - 1) * idle_iron_[index];
        losses[loss.kind] += std::max(power, 0.0) * speed_factor(speed / loss.speed, loss.exponent);
    }
    return losses;
}

Response TableCharacteristics::respond(const OperatingPoint& point) const {
    const auto& [currents, speed, temperatures] = point;
    const HermiteGrid::Place place = flux_.locate(currents.d, currents.q);
    return circuit_.respond(point, flux_at(place, currents, temperatures.magnet),
                            {drag_losses(place, speed, temperatures.magnet)});
}

double TableCharacteristics::torque_ripple(const Currents& currents) const {
    return std::max(0.0, flux_.value(flux_.locate(currents.d, currents.q))[table_ripple]);
}

double TableCharacteristics::peak_line_emf(double speed, double magnet_temperature) const {
    const double line_over_phase = machine_->connection == Connection::star ? std::numbers::sqrt3 : 1;
    return line_over_phase * machine_->pole_pairs * speed * std::abs(flux({}, magnet_temperature).flux_d);
}

}  // namespace fluxfront
