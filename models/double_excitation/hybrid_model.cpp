#include "models/double_excitation/hybrid_model.hpp"

#include <algorithm>
#include <numeric>

#include "core/errors.hpp"
#include "models/double_excitation/hybrid_maps.hpp"
#include "models/double_excitation/hybrid_parts.hpp"

namespace fluxfront {

HybridShell::HybridShell(HybridBody body)
    : RadialModel(body.radial.body, body.radial.options), hybrid_(std::move(body)) {
    add_hybrid_parts(hybrid_, own_properties());
}

ThermalModel HybridShell::thermal_model(const Parameters& cooling) const {
    return hybrid_thermal_model(hybrid_, cooling);
}

std::vector<Shape> HybridShell::drawing() const {
    std::vector<Shape> shapes = RadialModel::drawing();
    const double back = hybrid_.back_radius();
    std::ranges::move(ring_shapes("solid_core", back, back + hybrid_.yoke_thickness, false),
                      std::back_inserter(shapes));
    return shapes;
}

std::vector<Shape> HybridShell::axial_section() const {
    return hybrid_axial_section(hybrid_);
}

std::vector<Callout> HybridShell::callouts() const {
    std::vector<Callout> all = RadialModel::callouts();
    const double back = hybrid_.back_radius();
    all.push_back({"outer_yoke.thickness", {{back, 0}, {back + hybrid_.yoke_thickness, 0}}});
    std::erase_if(all, [](const Callout& callout) { return callout.parameter == "slot.taper_depth"; });
    return all;
}

std::optional<FieldPicture> HybridShell::field_picture(const OperatingPoint& point) {
    return hybrid_.has_field() ? std::nullopt : RadialModel::field_picture(point);
}

std::optional<PlaneModel> HybridShell::plane_model(const OperatingPoint& point, Extent extent) const {
    return hybrid_.has_field() ? std::nullopt : RadialModel::plane_model(point, extent);
}

HybridModel::HybridModel(HybridBody body, HybridFidelity fidelity, bool end_fields)
    : HybridShell(std::move(body)), fidelity_(std::move(fidelity)), end_fields_(end_fields) {}

HybridProbe& HybridModel::probe() {
    if (!probe_) {
        probe_ = std::make_unique<HybridProbe>(hybrid(), fidelity_, end_fields_);
    }
    return *probe_;
}

MachineLaws HybridModel::laws_for(const std::optional<Drive>& drive) const {
    const MachineSection& section = body().section;
    MachineLaws laws = radial_laws(body(), options(), properties());
    laws.magnet_diffusion_time =
        mu0 / section.magnet.resistivity / (1 / square(hybrid().spokes.width) + 1 / square(section.stack_length));
    if (hybrid().has_field()) {
        laws.friction.rotor_length += 2 * hybrid().shield_thickness;
        laws.friction.rotor_mass =
            2 * properties().inertia / (square(section.rotor.outer_radius) + square(hybrid().spokes.foot_radius));
    }
    if (drive) {
        laws.feed_from(*drive, *section.stator_steel, *section.rotor_steel);
    }
    return laws;
}

HybridProbe::Field HybridModel::solve(const Currents& currents, double magnet_temperature) {
    return probe().solve({currents, body().section.magnet.remanence_at(magnet_temperature)});
}

std::unique_ptr<Characteristics> HybridModel::characterize(const Drive& drive) {
    std::vector<double> currents = fidelity_.current_grid;
    for (double& current : currents) {
        current *= properties().max_phase_current(drive);
    }
    std::vector<double> field_currents = {0};
    if (hybrid().has_field()) {
        constexpr double hot_resistance = 1.6;  // over that at 20 degC, at about 175 degC
        const FieldCoil& coil = hybrid().coil;
        const double most = std::min(coil.max_current, drive.dc_voltage / (hot_resistance * coil.resistance));
        for (const double share : fidelity_.field_grid) {
            field_currents.insert(field_currents.begin(), -share * most);
            field_currents.push_back(share * most);
        }
    }
    return map_hybrid(probe(), hybrid(), laws_for(drive), currents, std::move(field_currents));
}

FluxState HybridModel::estimate_flux(const Currents& currents, double magnet_temperature) {
    const std::complex<double> linked = probe().flux(solve(currents, magnet_temperature));
    return laws_for({}).flux_state(
        currents, {linked, probe().flux(probe().slope({{1, 0}})), probe().flux(probe().slope({{0, 1}}))});
}

PointAnalysis HybridModel::analyze(const OperatingPoint& point, const std::optional<Drive>& drive) {
    const MachineLaws laws = laws_for(drive);
    const HybridProbe::Field field = solve(point.currents, point.temperatures.magnet);
    const HybridProbe::Field by_d = probe().slope({{1, 0}});
    const HybridProbe::Field by_q = probe().slope({{0, 1}});
    const FluxState flux =
        laws.flux_state(point.currents, {probe().flux(field), probe().flux(by_d), probe().flux(by_q)});
    LossTerms terms = probe().rotation_terms(field);
    terms.add(1, probe().ripple_terms(by_d, by_q));
    SlotField(body()).add_terms(point.currents, flux, terms);
    PointAnalysis analysis{.response = laws.respond(point, flux, terms),
                           .phase_resistance = laws.resistance_at(point.temperatures.winding)};
    add_torque_waveform(analysis, probe().torque_harmonics(field), 6);
    Spectrum linked = probe().flux_harmonics(field);
    linked[1] += laws.end_winding_inductance * std::complex(point.currents.d, point.currents.q);
    add_emf_waveform(analysis, linked, laws.pole_pairs * point.speed, laws.connection);
    return analysis;
}

Demagnetization HybridModel::demagnetization(double current, double magnet_temperature) {
    const std::vector<HybridGrid::MagnetBlock>& blocks = probe().grid().magnet_blocks();
    std::vector<double> worst(blocks.size());
    const double most = hybrid().coil.max_current;
    for (const double field_current : most > 0 ? std::vector{-most, most} : std::vector{0.0}) {
        for (const double angle : {135 * degree, 180 * degree, 225 * degree}) {
            const Currents currents{current * std::cos(angle), current * std::sin(angle), field_current};
            std::ranges::transform(worst, probe().reverse_fields(solve(currents, magnet_temperature)), worst.begin(),
                                   [](double before, double now) { return std::max(before, now); });
        }
    }
    std::vector<std::pair<double, double>> volumes;  // with the worst field first
    double total = 0;
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        volumes.emplace_back(worst[i], blocks[i].volume);
        total += blocks[i].volume;
    }
    std::ranges::sort(volumes, std::greater());
    Demagnetization result;
    double passed = 0;
    for (const auto& [field, volume] : volumes) {
        result.worst_field = passed < 0.01 * total ? field : result.worst_field;
        passed += volume;
        result.fraction =
            field > body().section.magnet.knee_field_at(magnet_temperature) ? passed / total : result.fraction;
    }
    return result;
}

/// Newton's method, within a bracket.
double HybridModel::current_for_flux(double wanted, double magnet_temperature) {
    constexpr int max_steps = 30;
    double too_weak = 0;
    double too_strong = -std::numeric_limits<double>::infinity();
    double current = 0;
    for (int step = 0; step < max_steps; ++step) {
        const FluxState flux = estimate_flux({current}, magnet_temperature);
        (flux.flux_d > wanted ? too_weak : too_strong) = current;
        const double next = current - (flux.flux_d - wanted) / flux.l_dd;
        if (std::abs(next - current) <= 0.01 * std::abs(next)) {
            return next;
        }
        current = too_strong < next && next < too_weak ? next : std::midpoint(too_weak, too_strong);
    }
    throw EvaluationFailure("the short-circuit current does not converge");
}

ShortCircuit HybridModel::short_circuit(double magnet_temperature) {
    const double no_load = estimate_flux({}, magnet_temperature).flux_d;
    return {-current_for_flux(0, magnet_temperature), -current_for_flux(-no_load, magnet_temperature)};
}

}  // namespace fluxfront
