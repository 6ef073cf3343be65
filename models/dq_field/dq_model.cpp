#include "models/dq_field/dq_model.hpp"

#include <algorithm>
#include <numeric>

#include "core/errors.hpp"
#include "models/dq_field/dq_maps.hpp"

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
    std::ranges::sort(worst, std::greater(), &MagnetPiece::reverse_field);
    const double total = std::accumulate(worst.begin(), worst.end(), 0.0,
                                         [](double sum, const MagnetPiece& piece) { return sum + piece.volume; });
    Demagnetization result;
    double passed = 0;
    for (const auto& [volume, field] : worst) {
        result.worst_field = passed < 0.01 * total ? field : result.worst_field;
        passed += volume;
        result.fraction = field > setup_.magnet.knee_field_at(magnet_temperature) ? passed / total : result.fraction;
    }
    return result;
}

/// Newton's method, within a bracket.
double DqModel::current_for_flux(double wanted, double magnet_temperature) {
    constexpr int max_steps = 30;
    double too_weak = 0;
    double too_strong = -std::numeric_limits<double>::infinity();
    double current = 0;
    for (int step = 0; step < max_steps; ++step) {
        const FluxState state = flux({current}, magnet_temperature);
        (state.flux_d > wanted ? too_weak : too_strong) = current;
        const double next = current - (state.flux_d - wanted) / state.l_dd;
        if (std::abs(next - current) <= 0.01 * std::abs(next)) {
            return next;
        }
        current = too_strong < next && next < too_weak ? next : std::midpoint(too_weak, too_strong);
    }
    throw EvaluationFailure("the short-circuit current does not converge");
}

ShortCircuit DqModel::short_circuit(double magnet_temperature) {
    const double no_load = flux({}, magnet_temperature).flux_d;
    return {-current_for_flux(0, magnet_temperature), -current_for_flux(-no_load, magnet_temperature)};
}

}  // namespace fluxfront
