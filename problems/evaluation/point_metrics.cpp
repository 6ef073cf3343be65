#include "problems/evaluation/point_metrics.hpp"

#include <algorithm>
#include <charconv>
#include <numeric>

#include "core/errors.hpp"
#include "core/input/text.hpp"
#include "problems/control/envelope.hpp"
#include "problems/control/self_sensing.hpp"

namespace fluxfront {
namespace {

constexpr std::string_view torque_family = "torque_harmonic_";
constexpr std::string_view force_family = "radial_force_";

std::optional<int> order_in(std::string_view name, std::string_view family) {
    int order = -1;
    if (name.starts_with(family)) {
        std::from_chars(name.data() + family.size(), name.data() + name.size(), order);
    }
    const bool plain =
        order >= (family == torque_family ? 1 : 0) && name.substr(family.size()) == std::to_string(order);
    return plain ? std::optional(order) : std::nullopt;
}

double harmonic_value(const std::string& name, const PointAnalysis& analysis) {
    if (const std::optional<int> order = order_in(name, torque_family)) {
        if (*order >= std::ssize(analysis.torque_harmonics)) {
            throw EvaluationFailure(name + " needs a finer machine.fidelity, for more rotor positions");
        }
        return analysis.torque_harmonics[*order] / std::abs(analysis.response.flux.torque);
    }
    const int order = order_in(name, force_family).value_or(0);
    if (order > analysis.highest_force_order) {
        throw EvaluationFailure(name + " is of an order above the sum of slots and poles");
    }
    double strongest = 0;
    for (const ForceWave& wave : analysis.force_waves) {
        if (wave.space_order == order && wave.time_order != 0) {
            strongest = std::max(strongest, wave.amplitude);
        }
    }
    return strongest;
}

}  // namespace

const std::vector<MetricSpec>& rated_metrics() {
    static const std::vector<MetricSpec> specs = {
        {"rated_torque", "Nm", "At the shaft, at duty.rated"},
        {"rated_air_gap_torque", "Nm", "Before the drag of iron loss and friction"},
        {"rated_power", "kW", "At the shaft"},
        {"rated_loss", "W", "Of every kind"},
        {"rated_efficiency", "%", "Shaft power over electrical power"},
        {"rated_voltage", "V rms", "The fundamental between two lines"},
        {"rated_power_factor", "", "Of the fundamental at the terminals"},
        {"rated_current_angle", "deg", "Electrical, from q towards -d"}};
    return specs;
}

const std::vector<MetricSpec>& solved_point_metrics() {
    static const std::vector<MetricSpec> specs = {
        {"power_factor", "", "Without the resistance's drop. This and those below hold where torque_ripple does"},
        {"saliency", "", "Lq over Ld, each as flux over current; Ld from the flux that the d current adds"},
        {"inductance_dd", "mH", "Differential: the slope of the d flux by the d current"},
        {"inductance_qq", "mH", "Differential: the slope of the q flux by the q current"},
        {"inductance_dq", "mH", "The size of the slope of one axis's flux by the other's current"},
        {"position_error", "deg", "Electrical: the size of the error that this gives an observer with injection"},
        {"torque_thd", "%", "The root of the sum of the squared peaks of the torque's harmonics, over its mean"}};
    return specs;
}

const std::vector<MetricSpec>& self_sensing_metrics() {
    static const std::vector<MetricSpec> specs = {
        {"injection_signal", "1/H",
         "The error signal's lesser peak beside its zero; not positive if the observer cannot lock"},
        {"saliency_swing", "%",
         "How much inductance_qq - inductance_dd changes round the current's circle, over twice its mean"},
        {"self_sensing_torque", "Nm",
         "Up to which the observer locks, at the angle of most torque, within the drive's current"}};
    return specs;
}

bool is_point_metric(std::string_view name) {
    return std::ranges::any_of(
        std::array{&rated_metrics(), &solved_point_metrics(), &self_sensing_metrics()},
        [&](const auto* specs) { return std::ranges::count(*specs, name, &MetricSpec::name) > 0; });
}

const std::vector<MetricSpec>& harmonic_families() {
    static const std::vector<MetricSpec> specs = {
        {"torque_harmonic_N", "%", "The peak of the torque's harmonic of electrical order N, over the mean torque"},
        {"radial_force_N", "kPa", "The peak of the strongest moving pressure wave in the gap with N periods round it"}};
    return specs;
}

std::optional<MetricSpec> harmonic_metric(std::string_view name) {
    for (const MetricSpec& family : harmonic_families()) {
        if (const std::optional<int> order =
                order_in(name, std::string_view(family.name).substr(0, family.name.size() - 1))) {
            return MetricSpec{std::string(name), family.unit,
                              replaced(family.help, " N", " " + std::to_string(*order))};
        }
    }
    return std::nullopt;
}

Aspect aspect_of_harmonic(std::string_view name) {
    return name.starts_with(torque_family) ? Aspect::waveforms : Aspect::gap_forces;
}

void measure_rated_point(const SolvedPoint& rated, const MachineProperties& properties, Metrics& metrics) {
    const Response& response = rated.analysis.response;
    const Currents& currents = rated.point.currents;
    const double current = std::hypot(currents.d, currents.q);
    const double voltage = std::hypot(response.voltage_d, response.voltage_q);
    metrics.insert({{"rated_torque", response.shaft_torque},
                    {"rated_air_gap_torque", response.flux.torque},
                    {"rated_power", response.shaft_torque * rated.point.speed},
                    {"rated_loss", response.losses.total()},
                    {"rated_efficiency", efficiency_of(response, rated.point.speed)},
                    {"rated_voltage", voltage * properties.line_per_phase_voltage()},
                    {"rated_power_factor",
                     (response.voltage_d * currents.d + response.voltage_q * currents.q) / (voltage * current)},
                    {"rated_current_angle", std::atan2(-currents.d, currents.q)}});
    metrics["torque_ripple"] = rated.analysis.torque_ripple / std::abs(response.flux.torque);
    measure_current(properties, current, metrics);
}

double torque_distortion(const PointAnalysis& analysis) {
    const std::vector<double>& peaks = analysis.torque_harmonics;
    return std::sqrt(std::inner_product(peaks.begin(), peaks.end(), peaks.begin(), 0.0)) /
           std::abs(analysis.response.flux.torque);
}

void measure_solved_point(const Design& design, const SolvedPoint& solved, Metrics& metrics) {
    const FluxState& flux = solved.analysis.response.flux;
    const Currents& i = solved.point.currents;
    metrics.insert({{"power_factor", std::abs(flux.flux_d * i.q - flux.flux_q * i.d) /
                                         (std::hypot(flux.flux_d, flux.flux_q) * std::hypot(i.d, i.q))},
                    {"inductance_dd", flux.l_dd},
                    {"inductance_qq", flux.l_qq},
                    {"inductance_dq", std::abs(flux.l_dq + flux.l_qd) / 2},
                    {"position_error", std::abs(position_error(flux))},
                    {"torque_thd", torque_distortion(solved.analysis)}});
    for (const MetricSpec& harmonic : design.harmonics) {
        metrics[harmonic.name] = harmonic_value(harmonic.name, solved.analysis);
    }
}

double apparent_saliency(Machine& model, const SolvedPoint& solved) {
    constexpr double least_share = 0.02;  // of the current; with less, the slope serves
    const FluxState& flux = solved.analysis.response.flux;
    const Currents& i = solved.point.currents;
    const double least = least_share * std::hypot(i.d, i.q);
    const double along_q = std::abs(i.q) > least ? flux.flux_q / i.q : flux.l_qq;
    if (std::abs(i.d) <= least) {
        return along_q / flux.l_dd;
    }
    const bool unexcited = model.views && !model.properties.magnet && i.field == 0;
    const OperatingPoint without_d{{0, i.q, i.field}, 0, solved.point.temperatures};
    return along_q * i.d /
           (flux.flux_d -
            (unexcited ? 0 : model.electromagnetics->analyze(without_d, std::nullopt).response.flux.flux_d));
}

void measure_self_sensing(const Controller& controller, const OperatingPoint& point, Metrics& metrics) {
    const SelfSensing sensing(controller.characteristics(), point.temperatures.magnet);
    metrics.insert({{"injection_signal", sensing.lock_margin(point.currents)},
                    {"saliency_swing", sensing.saliency_swing(std::hypot(point.currents.d, point.currents.q))},
                    {"self_sensing_torque", sensing.highest_torque(controller.max_current())}});
}

}  // namespace fluxfront
