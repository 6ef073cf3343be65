#include "problems/evaluation/metrics.hpp"

#include <algorithm>

#include "core/errors.hpp"
#include "core/input/text.hpp"
#include "models/topologies/external/own_model.hpp"
#include "models/topologies/external/own_tables.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "problems/evaluation/point_metrics.hpp"

namespace fluxfront {
namespace {

/// Those that need a cycle or weighted points.
std::vector<MetricSpec> repeated_duty_metrics() {
    std::vector<MetricSpec> specs = {
        {"cycle_loss", "J", "The machine's loss over one cycle, at the temperatures of the repeated cycle"},
        {"drive_cycle_loss", "J", "cycle_loss and the converters' loss"},
        {"cycle_loss_inverter", "J", "The inverter's part of drive_cycle_loss"},
        {"cycle_loss_chopper", "J", "The part of the converter that feeds a field winding"},
        {"reduction_loss_error", "%", "By how much cycle_loss with duty.reduce_to exceeds that of the whole cycle"},
        {"reduction_temperature_error", "K", "The same for winding_temperature"},
        {"mean_loss", "W", "cycle_loss over the cycle's duration"},
        {"cycle_efficiency", "%", "Energy out of the machine over energy into it, motoring and generating together"},
        {"cycle_motoring_energy", "J", "Delivered at the shaft over one cycle"},
        {"cycle_braking_energy", "J", "Taken in at the shaft over one cycle"},
        {"cycle_electrical_energy", "J", "Into the machine's terminals over one cycle, less what returns"},
        {"mean_input_power", "W", "cycle_electrical_energy over the cycle's duration"},
    };
    for (const std::string_view kind : loss_kind_names) {
        const std::string name(kind);
        specs.push_back({"cycle_loss_" + name, "J", "The part of cycle_loss of the kind " + name});
    }
    return specs;
}

std::vector<MetricSpec> all_common_metrics() {
    std::vector<MetricSpec> specs = repeated_duty_metrics();
    const std::vector<MetricSpec> others = {
        {"material_cost", "", "In the currency of `prices`: steel as the punched blank, copper with its end windings"},
        {"mass", "kg", "Of the machine's materials"},
        {"magnet_mass", "kg", "Of the magnets"},
        {"conductor_mass", "kg", "Of the winding, end windings included"},
        {"core_mass", "kg", "Of the stator and rotor cores, without the punching scrap"},
        {"rotor_inertia", "kg m2", "Of the rotor about its axis"},
        {"overall_diameter", "mm", "Of the active parts"},
        {"overall_length", "mm", "Over the end windings"},
        {"volume", "L", "Of the cylinder of overall_diameter and overall_length"},
        {"phase_resistance", "ohm", "DC, at 20 degC"},
        {"winding_temperature", "degC",
         "The hot spot, end windings and field coils included; worst over the cycle and the points"},
        {"magnet_temperature", "degC", "Worst over the cycle and the points; without magnets, the coolant's"},
        {"field_winding_temperature", "degC", "Its mean, at the worst; for a twin with none, the coolant's"},
        {"highest_field_current", "A", "In either direction, over the cycle and the points"},
        {"demagnetized_fraction", "%", "Of the magnets' volume past the knee, at the worst current and temperature"},
        {"demagnetizing_field", "kA/m", "The reverse field that 1 % of the magnets' volume then exceeds"},
        {"rotor_stress", "MPa", "The highest in the rotor, at duty.max_speed times duty.overspeed"},
        {"rotor_stress_ratio", "%", "At that speed, the highest stress over the strength of its own part"},
        {"peak_torque", "Nm", "At standstill within the drive's limits, at the cycle's hottest state"},
        {"stall_torque", "Nm", "Lasting, near standstill, within duty.stall_temperature and the drive's current"},
        {"overload_ratio", "", "peak_torque over stall_torque"},
        {"torque_per_inertia", "Nm/(kg m2)", "stall_torque over rotor_inertia: the rotor's acceleration in rad/s2"},
        {"peak_torque_per_inertia", "Nm/(kg m2)", "The same of peak_torque"},
        {"peak_power", "kW", "At the shaft up to duty.max_speed, within the drive's limits, at that state"},
        {"torque_ripple", "%", "Peak to peak over mean, at duty.rated or else at the duty's highest torque"},
        {"cogging_torque", "Nm", "Peak to peak, at no current"},
        {"line_current", "A rms", "The highest over the cycle and the points"},
        {"ripple_current", "A rms", "What the inverter's switching adds in a line, at the most"},
        {"current_density", "A/mm2", "The rms value in the conductors at that current"},
        {"electrical_frequency", "Hz", "Of the phase currents at duty.max_speed"},
        {"line_emf", "V", "The no-load peak between two lines at duty.max_speed, with cold magnets"},
        {"short_circuit_current", "A peak", "In a line, in a lasting three-phase short at speed, with cold magnets"},
        {"short_circuit_transient", "A peak", "The first peak of that short circuit, from no load"},
    };
    for (const auto* more : {&others, &solved_point_metrics(), &self_sensing_metrics(), &rated_metrics()}) {
        specs.insert(specs.end(), more->begin(), more->end());
    }
    return specs;
}

std::vector<const char*> metrics_behind(Aspect aspect) {
    using enum Aspect;
    static const std::map<Aspect, std::vector<const char*>> metrics = {
        {mass, {"mass"}},
        {materials, {"magnet_mass", "conductor_mass", "core_mass"}},
        {cost, {"material_cost"}},
        {inertia, {"rotor_inertia", "torque_per_inertia", "peak_torque_per_inertia"}},
        {size, {"overall_diameter", "overall_length", "volume"}},
        {conductor_area, {"current_density"}},
        {winding_heat, {"winding_temperature", "stall_torque", "overload_ratio", "torque_per_inertia"}},
        {magnet_heat, {"magnet_temperature"}},
        {stress, {"rotor_stress", "rotor_stress_ratio"}},
        {demagnetization, {"demagnetized_fraction", "demagnetizing_field"}},
        {short_circuit, {"short_circuit_current", "short_circuit_transient"}},
        {ripple, {"torque_ripple", "cogging_torque"}},
        {waveforms, {"torque_thd"}},
        {circuit,
         {"drive_cycle_loss", "cycle_loss_inverter", "phase_resistance", "line_current", "ripple_current",
          "current_density", "electrical_frequency", "line_emf"}},
        {field_winding,
         {"cycle_loss_field_copper", "cycle_loss_exciter", "cycle_loss_chopper", "field_winding_temperature",
          "highest_field_current"}}};
    const auto found = metrics.find(aspect);
    return found == metrics.end() ? std::vector<const char*>() : found->second;
}

std::optional<std::string> missing_in_problem(const Design& design, std::string_view metric) {
    static const std::vector<MetricSpec> over_the_duty = repeated_duty_metrics();
    if (!has_repeated_duty(design) && std::ranges::count(over_the_duty, metric, &MetricSpec::name) > 0) {
        return "duty.cycle, or points with a weight";
    }
    if (!has_rated_point(design) && std::ranges::count(rated_metrics(), metric, &MetricSpec::name) > 0) {
        return "duty.rated";
    }
    if (metric.starts_with("reduction_") && !design.duty.has("reduce_to")) {
        return "duty.reduce_to";
    }
    if (is_only_rated(design) && (metric.ends_with("winding_temperature") || metric == "magnet_temperature" ||
                                  metric == "highest_field_current")) {
        return "duty.cycle or duty.points, since duty.rated has a given temperature";
    }
    if (metric == "ripple_current" && (!design.drive.has("switching_frequency") || is_only_rated(design))) {
        return "drive.switching_frequency, and duty.cycle or duty.points";
    }
    if (metric == "material_cost" && design.prices.empty() && !design.machine.has("price")) {
        return "a `prices` section";
    }
    return std::nullopt;
}

}  // namespace

Unknowns unknowns_of(const Design& design) {
    Unknowns unknowns = design.topology->unknowns ? design.topology->unknowns(design.machine) : Unknowns();
    if (!design.topology->has_field_winding) {
        unknowns.aspects[Aspect::field_winding] = "a machine with a field winding";
    }
    return unknowns;
}

Unknowns unknowns_of(const Design& design, const Machine& machine) {
    Unknowns unknowns = unknowns_of(design);
    unknowns.add(machine.unknowns());
    return unknowns;
}

std::map<std::string, std::string, std::less<>> unknown_metrics(const Unknowns& unknowns) {
    std::map<std::string, std::string, std::less<>> metrics;
    for (const auto& [aspect, need] : unknowns.aspects) {
        for (const char* metric : metrics_behind(aspect)) {
            metrics[metric] = need;
        }
    }
    if (const auto need = unknowns.aspects.find(Aspect::circuit); need != unknowns.aspects.end()) {
        for (const auto* specs : {&solved_point_metrics(), &self_sensing_metrics()}) {
            std::ranges::for_each(*specs, [&](const MetricSpec& spec) { metrics[spec.name] = need->second; });
        }
        for (const std::string_view kind : loss_kind_names) {
            metrics["cycle_loss_" + std::string(kind)] = need->second;
        }
    }
    for (const LossKind kind : unknowns.losses) {
        metrics["cycle_loss_" + std::string(name_of_loss(kind))] = "that loss among the machine's data";
    }
    return metrics;
}

const std::vector<MetricSpec>& common_metrics() {
    static const std::vector<MetricSpec> specs = all_common_metrics();
    return specs;
}

std::vector<MetricSpec> metrics_of(const Topology& topology) {
    std::vector<MetricSpec> specs = gives_metrics_only(topology) ? std::vector<MetricSpec>() : common_metrics();
    for (const MetricSpec& own : topology.metrics) {
        const bool taken = std::erase_if(specs, [&](const MetricSpec& spec) { return spec.name == own.name; }) > 0;
        if (taken && !is_point_metric(own.name) && !unknown_metrics(unknown_to_own_tables()).contains(own.name)) {
            throw ValueError(own.name + " is a metric already", "It follows from the characteristics. Rename yours.");
        }
        specs.push_back(own);
    }
    return specs;
}

std::vector<MetricSpec> metrics_of(const Design& design) {
    std::vector<MetricSpec> specs = metrics_of(*design.topology);
    const auto unknown = unknown_metrics(unknowns_of(design));
    std::erase_if(specs, [&](const MetricSpec& spec) {
        return !is_own_metric(*design.topology, spec.name) &&
               (unknown.contains(spec.name) || missing_in_problem(design, spec.name));
    });
    specs.insert(specs.end(), design.harmonics.begin(), design.harmonics.end());
    return specs;
}

bool is_own_metric(const Topology& topology, std::string_view metric) {
    return std::ranges::count(topology.metrics, metric, &MetricSpec::name) > 0;
}

std::optional<std::string> missing_for_metric(const Design& design, std::string_view metric) {
    if (is_own_metric(*design.topology, metric)) {
        return std::nullopt;
    }
    if (const Unknowns unknowns = unknowns_of(design);
        harmonic_metric(metric) && unknowns.has(aspect_of_harmonic(metric))) {
        return unknowns.aspects.at(aspect_of_harmonic(metric));
    }
    const auto unknown = unknown_metrics(unknowns_of(design));
    const auto found = unknown.find(metric);
    return found != unknown.end() ? found->second : missing_in_problem(design, metric);
}

std::optional<double> price_of(const PriceList& prices, const MaterialUse& use) {
    for (const std::string& key : {lower_case(use.grade), lower_case(use.family)}) {
        if (const auto found = prices.find(key); found != prices.end()) {
            return found->second;
        }
    }
    return std::nullopt;
}

}  // namespace fluxfront
