#include "reports/designs/identification_report.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "models/topologies/tabulated/tabulated_machine.hpp"

namespace fluxfront {
namespace {

constexpr int identified_samples = 360;

double spread_of(const std::vector<double>& waveform) {
    const auto [lowest, highest] = std::ranges::minmax(waveform);
    return highest - lowest;
}

const char* doubt_of_trace(const TraceFit& fit) {
    constexpr double notable = 0.2;
    return fit.unexplained_share > notable
               ? "much is left over: check poles, slots, speed, and that angles are mechanical"
           : fit.even_share > notable ? "much of it is even: its angle may not start with the d axis on phase A"
                                      : "";
}

std::vector<Record> harmonic_rows(const PhaseModel& model) {
    std::vector<Record> rows;
    for (std::size_t i = 0; i < std::max({model.self.size(), model.flux.size(), model.cogging.size()}); ++i) {
        const auto of = [&](const std::vector<double>& series) { return i < series.size() ? series[i] : NAN; };
        rows.push_back(Record()
                           .count("order", static_cast<long long>(i) + 1)
                           .number("flux", of(model.flux), "Wb")
                           .number("self_inductance", of(model.self), "mH")
                           .number("mutual_inductance", of(model.mutual), "mH")
                           .number("cogging", of(model.cogging), "Nm"));
    }
    return rows;
}

}  // namespace

Record identification_report(const PhaseModel& model, const std::vector<NamedTrace>& traces,
                             std::optional<double> current) {
    Record report;
    report.number("flux", model.flux[0], "Wb")
        .number("inductance_d", model.l_d(), "mH")
        .number("inductance_q", model.l_q(), "mH")
        .number("inductance_q_less_d", model.saliency(), "mH")
        .number("mean_self_inductance", model.mean_self, "mH")
        .number("mean_mutual_inductance", model.mean_mutual, "mH");
    if (current) {
        const Currents best = model.best_currents(*current);
        const std::vector<double> waveform = model.torque_waveform(best, identified_samples);
        report.number("id", best.d, "A")
            .number("iq", best.q, "A")
            .number("current_angle", std::atan2(best.q, best.d), "deg")
            .number("torque", model.dq_torque(best), "Nm")
            .number("mean_torque", std::accumulate(waveform.begin(), waveform.end(), 0.0) / identified_samples, "Nm")
            .number("torque_peak_to_peak", spread_of(waveform), "Nm")
            .series("torque_waveform", waveform, "Nm")
            .json_only();
    }
    std::vector<Record> rows;
    rows.reserve(traces.size());
    for (const auto& [test, fit] : traces) {
        rows.push_back(Record()
                           .text("test", test)
                           .number("offset", fit.offset)
                           .number("even", fit.even_share, "%")
                           .number("unexplained", fit.unexplained_share, "%")
                           .text("note", doubt_of_trace(fit)));
    }
    return report.table("harmonics", harmonic_rows(model)).table("traces", rows);
}

std::string identified_map_csv(const PhaseModel& model, double current) {
    constexpr int steps = 8;
    std::string csv = "id [A peak],iq [A peak],flux_d [Wb],flux_q [Wb],torque_ripple [Nm]\n";
    for (int i = -steps; i <= 0; ++i) {
        for (int j = 0; j <= steps; ++j) {
            const Currents at{1.01 * current * i / steps, 1.01 * current * j / steps};
            csv += fmt::format("{:.8g},{:.8g},{:.8g},{:.8g},{:.6g}\n", at.d, at.q, model.flux[0] + model.l_d() * at.d,
                               model.l_q() * at.q, spread_of(model.torque_waveform(at, identified_samples)));
        }
    }
    return csv;
}

std::string identified_machine_yaml(const PhaseModel& model, const std::string& map_file, double resistance,
                                    double current) {
    return fmt::format(
        R"(# Identified by Fluxfront from static tests: a linear machine, with no loss but that of its resistance.
# Include it in a problem that gives drive.dc_voltage and a duty.
machine:
  type: {}
  poles: {}
  map: {{file: {}, axes: pm}}
  winding: {{resistance: {:.8g} ohm}}
drive:
  max_current: {:.6g} A rms
)",
        mapped_machine_type, 2 * model.pole_pairs(), nlohmann::json(map_file).dump(), resistance,
        current / std::numbers::sqrt2);
}

}  // namespace fluxfront
