#include "problems/analysis/current_harmonics.hpp"

#include <algorithm>

#include "models/electromagnetics/phase_supply.hpp"

namespace fluxfront {

CurrentHarmonics::CurrentHarmonics(Machine& model, const OperatingPoint& point, const std::optional<Drive>& drive)
    : model_(model),
      point_(point),
      analysis_(model.electromagnetics->analyze(point, drive)),
      knows_eddy_currents_(model.electromagnetics->impedance(0, point).has_value()) {}

double CurrentHarmonics::frequency_of_order(int order) const {
    return (order % 3 == 1 ? 1 : -1) * order * model_.properties.pole_pairs * point_.speed;
}

PhaseImpedance CurrentHarmonics::impedance(double frequency) const {
    const FluxState& flux = analysis_.response.flux;
    PhaseImpedance plain{2 / (1 / flux.l_dd + 1 / flux.l_qq)};
    plain.losses[LossKind::copper_dc] = 1.5 * analysis_.phase_resistance;
    return model_.electromagnetics->impedance(frequency, point_).value_or(plain);
}

double CurrentHarmonics::modulation_index(const Drive& drive) const {
    return PhaseSupply(drive, model_.properties.connection).modulation_index(analysis_.response);
}

std::vector<Sideband> CurrentHarmonics::sidebands(const Drive& drive, double modulation_index) const {
    constexpr int most_carriers = 16;
    constexpr int widest = 25;
    constexpr double least_share = 0.01;
    const PhaseSupply supply(drive, model_.properties.connection);
    const double switching = 2 * pi * drive.switching_frequency.value_or(0);
    const double working = frequency_of_order(1);
    std::vector<Sideband> lines;
    double strongest = 0;
    for (int carrier = 1; carrier <= most_carriers; ++carrier) {
        for (int sideband = -widest; sideband <= widest; ++sideband) {
            const double frequency = carrier * switching + sideband * working;
            const double voltage =
                frequency > working ? supply.link_voltage() * sideband_voltage(drive.modulation, modulation_index,
                                                                               carrier, sideband, working / switching)
                                    : 0;
            if (voltage < 1e-4 * supply.link_voltage() * modulation_index || voltage == 0) {
                continue;
            }
            auto [inductance, losses] = impedance((sideband % 3 + 3) % 3 == 1 ? frequency : -frequency);
            const double current =
                voltage / std::hypot(losses.total() / 1.5, frequency * (inductance + supply.choke()));
            std::ranges::for_each(losses.by_kind, [&](double& loss) { loss *= square(current); });
            lines.push_back({carrier, sideband, frequency, voltage, current, losses});
            strongest = std::max(strongest, current);
        }
    }
    std::erase_if(lines, [&](const Sideband& line) { return line.current < least_share * strongest; });
    return lines;
}

}  // namespace fluxfront
