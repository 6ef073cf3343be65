#include "models/field/field_model.hpp"

#include <algorithm>
#include <utility>

#include "core/field2d/reverse_field.hpp"
#include "models/dq_field/direct_solution.hpp"
#include "models/dq_field/dq_maps.hpp"
#include "models/field/fault_analysis.hpp"

namespace fluxfront {
namespace {

constexpr double fault_tolerance = 5e-3;

std::vector<ForceWave> force_waves(const PressureSpectrum& spectrum) {
    const double rounding = 1e-9 * std::abs(spectrum.waves[0][spectrum.highest_time]);
    std::vector<ForceWave> waves;
    for (int space = 0; space < std::ssize(spectrum.waves); ++space) {
        for (int time = 0; time < std::ssize(spectrum.waves[space]); ++time) {
            if (const double amplitude = std::abs(spectrum.waves[space][time]); amplitude > rounding) {
                waves.push_back({space * spectrum.order_step, time - spectrum.highest_time, amplitude});
            }
        }
    }
    return waves;
}

Symmetry symmetry_for(const MachineSection& section, const FieldOptions& options) {
    return options.use_symmetry ? find_symmetry(section) : no_symmetry(section);
}

int positions_for(const MachineSection& section, const FieldOptions& options, int max_positions) {
    const Symmetry reduced = find_symmetry(section);
    return alias_free_positions(reduced, max_positions * reduced.window_sixths) *
           symmetry_for(section, options).window_sixths / reduced.window_sixths;
}

Sweep::Settings settings_for(const MachineSection& section, const FieldOptions& options, Connection connection) {
    return {positions_for(section, options, options.fidelity.max_positions), options.fidelity.tolerance,
            connection == Connection::delta};
}

}  // namespace

FieldModel::FieldModel(const MachineSection& section, MachineLaws laws, FieldOptions options)
    : laws_(std::move(laws)),
      options_(std::move(options)),
      field_(std::make_shared<SectionField>(section, symmetry_for(section, options_), options_.fidelity.mesh,
                                            settings_for(section, options_, laws_.connection),
                                            SkewSlices(options_.skew_angle * section.pole_pairs(), options_.skew_steps),
                                            options_.eddy_ends)) {
    laws_.magnet_diffusion_time = field_->magnet_diffusion_time();
}

Sweep::Settings FieldModel::sweep_settings() const {
    return settings_for(section(), options_, laws_.connection);
}

Sweep& FieldModel::fault_sweep() {
    if (!fault_sweep_) {
        fault_sweep_.emplace(meshed(),
                             Sweep::Settings{positions_for(section(), options_, lane_count), fault_tolerance});
    }
    return *fault_sweep_;
}

MachineLaws FieldModel::laws_for(const std::optional<Drive>& drive) const {
    MachineLaws laws = laws_;
    if (drive) {
        laws.feed_from(*drive, *section().stator_steel, *section().rotor_steel);
    }
    return laws;
}

std::unique_ptr<Characteristics> FieldModel::characterize(const Drive& drive, double max_phase_current) {
    std::vector<double> currents = options_.fidelity.current_grid;
    for (double& current : currents) {
        current *= max_phase_current;
    }
    return map_dq_field(field_, section().magnet, laws_for(drive), {options_.fidelity.map_tolerance, currents});
}

FluxState FieldModel::flux(const Currents& currents, double magnet_temperature) {
    return solve_flux(*field_, laws_, {currents, section().magnet.remanence_at(magnet_temperature)});
}

PointAnalysis FieldModel::analyze(const OperatingPoint& point, const std::optional<Drive>& drive) {
    PointAnalysis analysis = analyze_point(*field_, laws_for(drive), section().magnet, point);
    analysis.highest_force_order = section().winding.slots + section().winding.poles;
    analysis.force_waves = force_waves(field_->pressure(analysis.highest_force_order));
    return analysis;
}

Demagnetization FieldModel::demagnetization(double current, double magnet_temperature) {
    const Magnet& magnet = section().magnet;
    const Fidelity fidelity = for_demagnetization(options_.fidelity);
    MeshedMachine machine(section(), symmetry_for(section(), options_), fidelity.mesh);
    Sweep sweep(machine, {positions_for(section(), options_, fidelity.max_positions), fidelity.tolerance});
    Demagnetization worst{.knee_field = magnet.knee_field_at(magnet_temperature)};
    SweepSolution solution;
    // Current on -d is the worst for most of a magnet, but not for the edges of a surface magnet.
    for (const double angle : {180 * degree, 150 * degree, 120 * degree}) {
        solution = sweep.solve({std::polar(current, angle), magnet.remanence_at(magnet_temperature)}, solution);
        keep_worst(worst.pieces, reverse_fields(machine, solution));
    }
    return worst;
}

FieldPicture FieldModel::picture(const OperatingPoint& point) {
    return picture_of(meshed(), fault_sweep().solve({{point.currents.d, point.currents.q},
                                                     section().magnet.remanence_at(point.temperatures.magnet)}));
}

ShortCircuit FieldModel::short_circuit(double magnet_temperature) {
    if (!section().has_magnets()) {
        return {};
    }
    // At speed the resistance is negligible, so the stator keeps the flux that it had. Half a period later the rotor
    // sees it reversed; once it has decayed, the rotor sees none.
    SweepSolution solution = fault_sweep().solve({{}, section().magnet.remanence_at(magnet_temperature)});
    const auto flux_at = [&](double current) {
        if (current != solution.excitation.current.real()) {
            solution = fault_sweep().solve({current, solution.excitation.remanence}, solution);
        }
        return FluxOnD{fault_sweep().mean_flux(solution.potential).real() + laws_.end_winding_inductance * current,
                       fault_sweep().mean_flux(solution.by_d).real() + laws_.end_winding_inductance};
    };
    constexpr double last_step = 0.03;
    const double no_load = flux_at(0).linkage;
    const double steady = current_for_flux(flux_at, 0, 0, last_step);
    return {-steady, -current_for_flux(flux_at, -no_load, solution.excitation.current.real(), last_step)};
}

}  // namespace fluxfront
