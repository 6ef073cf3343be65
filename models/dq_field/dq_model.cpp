#include "models/dq_field/dq_model.hpp"

#include <algorithm>

#include "models/dq_field/dq_maps.hpp"
#include "models/field/fault_analysis.hpp"

namespace fluxfront {

MachineLaws DqModel::laws_for(const std::optional<Drive>& drive) const {
    MachineLaws laws = setup_.laws;
    if (drive) {
        laws.feed_from(*drive, *setup_.stator_steel, *setup_.rotor_steel);
    }
    return laws;
}

std::unique_ptr<Characteristics> DqModel::characterize(const Drive& drive, double max_phase_current) {
    constexpr double hot_resistance = 1.6;  // over that at 20 degC, at about 175 degC
    std::vector<double> currents = setup_.current_grid;
    for (double& current : currents) {
        current *= max_phase_current;
    }
    std::vector<double> field_currents = {0};
    for (const double share : setup_.field_grid) {
        const double most =
            std::min(setup_.max_field_current, drive.dc_voltage / (hot_resistance * setup_.laws.field_resistance));
        field_currents.insert(field_currents.begin(), -share * most);
        field_currents.push_back(share * most);
    }
    return map_dq_field(*field_, setup_.magnet, laws_for(drive), currents, std::move(field_currents));
}

FluxState DqModel::flux(const Currents& currents, double magnet_temperature) {
    field_->solve({currents, setup_.magnet.remanence_at(magnet_temperature)});
    return setup_.laws.flux_state(currents,
                                  {field_->flux(), field_->flux_change({{1, 0}}), field_->flux_change({{0, 1}})});
}

PointAnalysis DqModel::analyze(const OperatingPoint& point, const std::optional<Drive>& drive) {
    const MachineLaws laws = laws_for(drive);
    const FluxState state = flux(point.currents, point.temperatures.magnet);
    LossTerms terms = field_->rotation_terms({});
    if (laws.ripple) {
        terms.add(1, field_->ripple_terms(laws.end_winding_inductance));
    }
    PointAnalysis analysis{.response = laws.respond(point, state, terms),
                           .phase_resistance = laws.resistance_at(point.temperatures.winding)};
    add_torque_waveform(analysis, field_->torque_harmonics(), field_->torque_order());
    Spectrum linked = field_->flux_harmonics();
    linked[1] += laws.end_winding_inductance * std::complex(point.currents.d, point.currents.q);
    add_emf_waveform(analysis, linked, laws.pole_pairs * point.speed, laws.connection);
    return analysis;
}

Demagnetization DqModel::demagnetization(double current, double magnet_temperature) {
    std::vector<MagnetPiece> worst;
    const double most = setup_.max_field_current;
    for (const double field_current : most > 0 ? std::vector{-most, most} : std::vector{0.0}) {
        for (const double angle : {135 * degree, 180 * degree, 225 * degree}) {
            field_->solve({{current * std::cos(angle), current * std::sin(angle), field_current},
                           setup_.magnet.remanence_at(magnet_temperature)});
            const std::vector<MagnetPiece> pieces = field_->magnet_pieces();
            worst.resize(pieces.size());
            std::ranges::transform(worst, pieces, worst.begin(), [](const MagnetPiece& before, const MagnetPiece& now) {
                return MagnetPiece{now.volume, std::max(before.reverse_field, now.reverse_field)};
            });
        }
    }
    return demagnetization_of(worst, setup_.magnet.knee_field_at(magnet_temperature));
}

ShortCircuit DqModel::short_circuit(double magnet_temperature) {
    constexpr double last_step = 0.01;
    const auto flux_at = [&](double current) {
        const FluxState state = flux({current}, magnet_temperature);
        return FluxOnD{state.flux_d, state.l_dd};
    };
    const double no_load = flux_at(0).linkage;
    return {-current_for_flux(flux_at, 0, 0, last_step), -current_for_flux(flux_at, -no_load, 0, last_step)};
}

}  // namespace fluxfront
