#include "models/dq_field/dq_model.hpp"

#include <algorithm>

#include "models/dq_field/direct_solution.hpp"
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
    return map_dq_field(field_, setup_.magnet, laws_for(drive), {setup_.map_tolerance, currents, field_currents});
}

FluxState DqModel::flux(const Currents& currents, double magnet_temperature) {
    return solve_flux(*field_, setup_.laws, {currents, setup_.magnet.remanence_at(magnet_temperature)});
}

PointAnalysis DqModel::analyze(const OperatingPoint& point, const std::optional<Drive>& drive) {
    return analyze_point(*field_, laws_for(drive), setup_.magnet, point);
}

Demagnetization DqModel::demagnetization(double current, double magnet_temperature) {
    const std::shared_ptr<DqField> field = setup_.demagnetization_field ? setup_.demagnetization_field() : field_;
    std::vector<MagnetPiece> worst;
    const double most = setup_.max_field_current;
    for (const double field_current : most > 0 ? std::vector{-most, most} : std::vector{0.0}) {
        for (const double angle : {135 * degree, 180 * degree, 225 * degree}) {
            field->solve({{current * std::cos(angle), current * std::sin(angle), field_current},
                          setup_.magnet.remanence_at(magnet_temperature)});
            keep_worst(worst, field->magnet_pieces());
        }
    }
    return {std::move(worst), setup_.magnet.knee_field_at(magnet_temperature)};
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
