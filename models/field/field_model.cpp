#include "models/field/field_model.hpp"

#include <algorithm>
#include <utility>

#include "core/numerics/fourier.hpp"
#include "models/field/fault_analysis.hpp"
#include "models/field/field_maps.hpp"
#include "models/field/waveforms.hpp"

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

}  // namespace

FieldModel::FieldModel(const MachineSection& section, MachineLaws laws, FieldOptions options)
    : laws_(std::move(laws)),
      options_(std::move(options)),
      machine_(section, options_.use_symmetry ? find_symmetry(section) : no_symmetry(section), options_.fidelity.mesh),
      probe_(machine_, sweep_settings(), SkewSlices(options_.skew_angle * section.pole_pairs(), options_.skew_steps),
             options_.eddy_ends) {
    laws_.magnet_diffusion_time = probe_.magnet_diffusion_time();
}

Sweep::Settings FieldModel::settings_for(int max_positions) const {
    const Symmetry reduced = find_symmetry(machine_.section);
    const int positions = alias_free_positions(reduced, max_positions * reduced.window_sixths);
    return {positions * machine_.mesh.symmetry.window_sixths / reduced.window_sixths, options_.fidelity.tolerance,
            laws_.connection == Connection::delta, map_remanence_range * machine_.section.magnet.remanence};
}

Sweep& FieldModel::fault_sweep() {
    return fault_sweep_
               ? *fault_sweep_
               : fault_sweep_.emplace(machine_, Sweep::Settings{settings_for(lane_count).positions, fault_tolerance});
}

MachineLaws FieldModel::laws_for(const std::optional<Drive>& drive) const {
    MachineLaws laws = laws_;
    if (drive) {
        laws.feed_from(*drive, *machine_.section.stator_steel, *machine_.section.rotor_steel);
    }
    return laws;
}

std::unique_ptr<Characteristics> FieldModel::characterize(const Drive& drive, double max_phase_current) {
    std::vector<double> currents = options_.fidelity.current_grid;
    for (double& current : currents) {
        current *= max_phase_current;
    }
    return map_characteristics(probe_, laws_for(drive), machine_.section.magnet, currents);
}

const FieldProbe::Solution& FieldModel::solve_point(const Excitation& excitation) {
    if (!(std::abs(excitation.current - last_excitation_.current) < 0.5 * std::abs(excitation.current))) {
        last_point_.clear();
    }
    last_point_ = probe_.solve(excitation, last_point_);
    last_excitation_ = excitation;
    return last_point_;
}

FluxState FieldModel::flux(const Currents& currents, double magnet_temperature) {
    const FieldProbe::Flux linked =
        probe_.flux(solve_point({{currents.d, currents.q}, machine_.section.magnet.remanence_at(magnet_temperature)}));
    return laws_.flux_state(currents, {linked.value, linked.by_d, linked.by_q});
}

PointAnalysis FieldModel::analyze(const OperatingPoint& point, const std::optional<Drive>& drive) {
    const MachineLaws laws = laws_for(drive);
    const Excitation excitation{{point.currents.d, point.currents.q},
                                machine_.section.magnet.remanence_at(point.temperatures.magnet)};
    const FieldProbe::Solution& solution = solve_point(excitation);
    const FieldProbe::Fields fields = probe_.fields_at(solution, excitation);
    const FieldProbe::Flux flux = probe_.flux(solution);
    LossTerms terms = probe_.rotation_terms(fields);
    terms.add(1, probe_.incremental_terms(solution, laws.end_winding_inductance, laws.ripple.has_value()));
    PointAnalysis analysis{
        .response = laws.respond(point, laws.flux_state(point.currents, {flux.value, flux.by_d, flux.by_q}), terms),
        .phase_resistance = laws.resistance_at(point.temperatures.winding)};

    add_torque_waveform(analysis, probe_.torque_harmonics(solution), probe_.torque_order());
    Spectrum linked = probe_.flux_harmonics(fields);
    linked[1] += laws.end_winding_inductance * excitation.current;
    add_emf_waveform(analysis, linked, laws.pole_pairs * point.speed, laws.connection);

    analysis.highest_force_order = machine_.section.winding.slots + machine_.section.winding.poles;
    analysis.force_waves = force_waves(probe_.pressure(solution, analysis.highest_force_order));
    return analysis;
}

Demagnetization FieldModel::demagnetization(double current, double magnet_temperature) {
    const Magnet& magnet = machine_.section.magnet;
    ReverseField reverse(machine_);
    SweepSolution solution;
    // Current on -d is the worst for most of a magnet, but not for the edges of a surface magnet.
    for (const double angle : {180 * degree, 150 * degree, 120 * degree}) {
        const Excitation excitation{std::polar(current, angle), magnet.remanence_at(magnet_temperature)};
        solution = fault_sweep().solve(excitation, solution);
        reverse.include(solution);
    }
    return demagnetization_of(reverse.pieces(), magnet.knee_field_at(magnet_temperature));
}

FieldPicture FieldModel::picture(const OperatingPoint& point) {
    return picture_of(machine_, fault_sweep().solve({{point.currents.d, point.currents.q},
                                                     machine_.section.magnet.remanence_at(point.temperatures.magnet)}));
}

ShortCircuit FieldModel::short_circuit(double magnet_temperature) {
    if (!machine_.section.has_magnets()) {
        return {};
    }
    // At speed the resistance is negligible, so the stator keeps the flux that it had. Half a period later the rotor
    // sees it reversed; once it has decayed, the rotor sees none.
    SweepSolution solution = fault_sweep().solve({{}, machine_.section.magnet.remanence_at(magnet_temperature)});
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
