#include "problems/evaluation/measures.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <utility>

#include <boost/math/tools/toms748_solve.hpp>

#include "problems/control/envelope.hpp"
#include "problems/control/inverter.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "problems/duty/rated_point.hpp"
#include "problems/evaluation/metrics.hpp"

namespace fluxfront {
namespace {

/// The metric that a material's mass counts towards, besides `mass`; null if none.
const char* mass_metric_of(const MaterialUse& use) {
    return use.role == MaterialRole::magnet    ? "magnet_mass"
           : use.role == MaterialRole::winding ? "conductor_mass"
           : use.role == MaterialRole::core    ? "core_mass"
                                               : nullptr;
}

void measure_energies(const Design& design, const MachineProperties& properties, const Operation& operation,
                      Metrics& metrics) {
    const Energies energies = energies_of(operation);
    const ConverterLoss converters(design.drive);
    double inverter_energy = 0;
    double chopper_energy = 0;
    for (const OperatedSample& operated : operation.samples) {
        const auto& [currents, response, shortfall, at_limit] = operated.setpoint;
        const double line_current = properties.line_per_phase_current() * std::hypot(currents.d, currents.q);
        const double field_power = response.field_power;
        // Past the voltage limit the nearest currents can be low, and a missed sample must not save loss.
        inverter_energy +=
            operated.sample.duration *
            converters.inverter(operated.setpoint.reached() ? line_current : design.drive.real("max_current"),
                                response.electrical_power - field_power);
        chopper_energy += operated.sample.duration * converters.chopper(currents.field, field_power);
    }
    metrics["cycle_loss_inverter"] = inverter_energy;
    metrics["cycle_loss_chopper"] = chopper_energy;
    metrics["cycle_loss"] = energies.losses.total();
    metrics["drive_cycle_loss"] = energies.losses.total() + inverter_energy + chopper_energy;
    metrics["mean_loss"] = energies.losses.total() / energies.duration;
    metrics["cycle_efficiency"] = energies.efficiency();
    metrics["cycle_motoring_energy"] = energies.motoring;
    metrics["cycle_braking_energy"] = energies.braking;
    metrics["cycle_electrical_energy"] = energies.electrical;
    metrics["mean_input_power"] = energies.electrical / energies.duration;
    for (std::size_t kind = 0; kind < loss_kind_count; ++kind) {
        metrics["cycle_loss_" + std::string(loss_kind_names[kind])] = energies.losses.by_kind[kind];
    }
}

}  // namespace

void measure_properties(const Design& design, const MachineProperties& properties, Metrics& metrics) {
    metrics.insert(properties.metrics.begin(), properties.metrics.end());
    for (const char* name : {"mass", "magnet_mass", "conductor_mass", "core_mass"}) {
        metrics[name] = 0;
    }
    double cost = 0;
    bool priced = !design.prices.empty();
    for (const MaterialUse& use : properties.materials) {
        metrics["mass"] += use.mass;
        if (const char* name = mass_metric_of(use)) {
            metrics[name] += use.mass;
        }
        const std::optional<double> price = price_of(design.prices, use);
        priced = priced && (price || use.bought_mass == 0);
        cost += price.value_or(0) * use.bought_mass;
    }
    if (priced || properties.price) {
        metrics["material_cost"] = properties.price.value_or(cost);
    }
    metrics["rotor_inertia"] = properties.inertia;
    metrics["overall_diameter"] = properties.outer_diameter;
    metrics["overall_length"] = properties.overall_length;
    metrics["volume"] = pi / 4 * square(properties.outer_diameter) * properties.overall_length;
    metrics["phase_resistance"] = properties.phase_resistance;
}

void measure_run(const Design& design, const MachineProperties& properties, const DutyRun& run, Metrics& metrics) {
    if (!run.repeated.samples.empty()) {
        measure_energies(design, properties, run.repeated, metrics);
    }
    metrics["winding_temperature"] = run.winding_hot_spot;
    metrics["magnet_temperature"] = run.magnet;
    metrics["field_winding_temperature"] =
        run.field_winding > 0 ? run.field_winding
                              : design.cooling.optional_real("coolant_temperature").value_or(room_temperature);
    metrics["highest_field_current"] = run.highest_field_current;
    if (design.drive.has("switching_frequency")) {
        metrics["ripple_current"] = std::numbers::sqrt2 * properties.line_per_phase_current() * run.highest_ripple;
    }
    measure_current(properties, run.highest_current, metrics);
}

void measure_reduction(const Controller& controller, const ThermalModel& thermal, Duty duty, const DutyRun& reduced,
                       Metrics& metrics) {
    duty.repeated = std::exchange(duty.whole_cycle, {});
    const DutyRun whole = run_duty(controller, thermal, duty);
    const double loss = energies_of(whole.repeated).losses.total();
    metrics["reduction_loss_error"] = loss > 0 ? energies_of(reduced.repeated).losses.total() / loss - 1 : 0;
    metrics["reduction_temperature_error"] = reduced.winding_hot_spot - whole.winding_hot_spot;
}

void measure_current(const MachineProperties& properties, double phase_current, Metrics& metrics) {
    if (const double line = properties.line_per_phase_current() * phase_current; line >= metrics["line_current"]) {
        metrics["line_current"] = line;
        metrics["current_density"] = phase_current / std::numbers::sqrt2 / properties.conductor_area;
    }
}

OperatingPoint strongest_point(const Controller& controller, const DutyRun& run) {
    const OperatedSample& strongest = run.strongest;
    if (strongest.sample.demand.torque != 0 && strongest.setpoint.reached()) {
        return {strongest.setpoint.currents, strongest.sample.demand.speed, strongest.temperatures};
    }
    return {controller.torque_limit(0, Direction::motoring, run.hottest).currents, 0, run.hottest};
}

void measure_capability(const Design& design, const Controller& controller, const Duty& duty, const DutyRun& run,
                        Metrics& metrics) {
    const Characteristics& machine = controller.characteristics();
    const TorqueLimit peak = controller.torque_limit(0, Direction::motoring, run.hottest);
    metrics["peak_torque"] = peak.torque;
    metrics["peak_torque_per_inertia"] = peak.torque / metrics["rotor_inertia"];
    metrics["peak_power"] = peak_power(controller, duty.max_speed, run.hottest);
    const bool loaded = run.strongest.sample.demand.torque != 0 && run.strongest.setpoint.reached();
    const Currents& currents = loaded ? run.strongest.setpoint.currents : peak.currents;
    const double torque = loaded ? run.strongest.sample.demand.torque : peak.torque;
    if (!has_rated_point(design)) {
        metrics["torque_ripple"] = machine.torque_ripple(currents) / std::abs(torque);
    }
    metrics["cogging_torque"] = machine.torque_ripple({});
    metrics["line_emf"] = machine.peak_line_emf(duty.max_speed, design.duty.real("min_temperature"));
}

void measure_stall(const Design& design, const Controller& controller, const ThermalModel& thermal, Metrics& metrics) {
    constexpr int bits = 12;
    constexpr double least_share = 1e-6;  // of the peak torque, where the coolant is too warm for any
    const double peak = metrics.at("peak_torque");
    double delivered = 0;
    const auto excess_heat = [&](double torque) {
        const Operation held = operate_steadily(controller, thermal, {{0, 1, {torque, 0}}});
        delivered = torque - held.samples.front().setpoint.shortfall;
        return hot_spot_temperature(thermal, held.states.front().nodes) - design.duty.real("stall_temperature");
    };
    const double at_least = excess_heat(least_share * peak);
    if (const double at_peak = at_least < 0 ? excess_heat(peak) : 0; at_peak > 0) {
        std::uintmax_t most_steps = 40;
        const auto [low, high] =
            boost::math::tools::toms748_solve(excess_heat, least_share * peak, peak, at_least, at_peak,
                                              boost::math::tools::eps_tolerance<double>(bits), most_steps);
        excess_heat(std::midpoint(low, high));
    }
    metrics["stall_torque"] = delivered;
    metrics["overload_ratio"] = peak / delivered;
    metrics["torque_per_inertia"] = delivered / metrics["rotor_inertia"];
}

void measure_short_circuit(const Design& design, Machine& model, Metrics& metrics) {
    const MachineProperties& properties = model.properties;
    const ShortCircuit currents = model.faults->short_circuit(design.duty.real("min_temperature"));
    metrics["short_circuit_current"] = properties.line_per_phase_current() * currents.steady;
    metrics["short_circuit_transient"] = properties.line_per_phase_current() * currents.transient_peak;
}

}  // namespace fluxfront
