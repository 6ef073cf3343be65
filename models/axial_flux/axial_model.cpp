#include "models/axial_flux/axial_model.hpp"

#include "models/axial_flux/disc_drawing.hpp"
#include "models/axial_flux/disc_heat.hpp"
#include "models/axial_flux/disc_mechanics.hpp"
#include "models/axial_flux/disc_network.hpp"
#include "models/axial_flux/disc_parts.hpp"
#include "models/axial_flux/mean_radius.hpp"
#include "models/axial_flux/sliced_field.hpp"

namespace fluxfront {

AxialFidelity axial_fidelity(std::string_view name) {
    return name == "fast"       ? AxialFidelity{2, 0.6, 0.8}
           : name == "standard" ? AxialFidelity{3, 0.8, 1}
                                : AxialFidelity{5, 1.5, 1.5};
}

AxialModel::AxialModel(AxialBody body, AxialOptions options)
    : body_(std::move(body)), options_(std::move(options)), properties_(disc_properties(body_)) {}

const EdgeEffects& AxialModel::edge_effects() {
    if (!edge_effects_) {
        const AxialFidelity fidelity = axial_fidelity(options_.fidelity);
        const double density = options_.solver == AxialSolver::network ? fidelity.density : fidelity.edge_density;
        edge_effects_ = options_.solver == AxialSolver::sizing
                            ? EdgeEffects{}
                            : find_edge_effects(body_, density, body_.slices(fidelity.slices));
    }
    return *edge_effects_;
}

std::unique_ptr<DqField> AxialModel::make_field() {
    const AxialFidelity fidelity = axial_fidelity(options_.fidelity);
    if (options_.solver == AxialSolver::sizing) {
        pull_ = estimated_pull(body_);
        return mean_radius_field(body_);
    }
    if (options_.solver == AxialSolver::finite_element) {
        auto slices = std::make_unique<SlicedField>(body_, body_.slices(fidelity.slices),
                                                    fidelity_named(options_.fidelity), edge_factors());
        slices->solve({{}, body_.magnet.remanence});
        pull_ = slices->pull();
        return slices;
    }
    pull_ = edge_effects().pull;
    const int periods = cogging_periods(find_symmetry(body_.winding));
    return DiscNetwork(body_, fidelity.density)
        .field(options_.fidelity == "fine" ? periods : (periods + 1) / 2, network_loss_tolerance);
}

DqModel& AxialModel::solver() {
    if (solver_) {
        return *solver_;
    }
    std::unique_ptr<DqField> field = make_field();
    const DiscRotor& rotor = body_.rotor;
    const double piece_width =
        (rotor.spokes ? rotor.height : rotor.pole_arc * body_.pole_pitch()) / rotor.width_segments;
    const bool one_disc = body_.layout != AxialLayout::two_rotors;
    const MachineLaws laws{
        .pole_pairs = body_.pole_pairs(),
        .phase_resistance = properties_.phase_resistance,
        .end_winding_inductance = options_.solver == AxialSolver::network ? 0 : properties_.end_winding_inductance,
        .conductor = *body_.conductor,
        .strand_diameter = body_.strand_diameter,
        .fill_factor = body_.fill_factor,
        .build_factor = options_.build_factor,
        .magnet_diffusion_time =
            mu0 / body_.magnet.resistivity / (1 / square(piece_width) + square(rotor.radial_segments / body_.length())),
        .friction = {.rotor_radius = body_.outer_radius + rotor.sleeve_thickness,
                     .rotor_length = (one_disc ? body_.gaps() : 1) * (rotor.height + rotor.disc),
                     .air_gap = body_.air_gap,
                     .rotor_mass = disc_rotor_mass(body_),
                     .bearing_diameter = options_.bearing_diameter,
                     .discs = one_disc ? 1 : 2,
                     .axial_load = body_.layout == AxialLayout::single ? pull_ : 0}};
    const bool on_network = options_.solver == AxialSolver::network && options_.fidelity != "fine";
    DqModel::Setup setup{laws,
                         body_.magnet,
                         body_.stator_steel,
                         body_.rotor_steel,
                         fidelity_named(on_network ? "fast" : options_.fidelity).current_grid,
                         fidelity_named(options_.fidelity).map_tolerance};
    if (options_.solver == AxialSolver::finite_element) {
        setup.demagnetization_field = [this] {
            return std::make_unique<SlicedField>(body_, body_.slices(axial_fidelity(options_.fidelity).slices),
                                                 for_demagnetization(fidelity_named(options_.fidelity)),
                                                 edge_factors());
        };
    }
    return solver_.emplace(std::move(field), std::move(setup));
}

double AxialModel::pull() {
    solver();
    return pull_;
}

ThermalModel AxialModel::thermal_model(const Parameters& cooling) const {
    return disc_thermal_model(body_, cooling);
}

std::map<std::string, double> AxialModel::field_metrics() {
    const double deflection = bend_disc(body_, pull()).deflection;
    return {{"edge_flux_ratio", edge_effects().flux_ratio},
            {"axial_pull", pull()},
            {"disc_deflection", deflection},
            {"gap_closure", (deflection + body_.rotor.offset) / body_.air_gap}};
}

RotorStress AxialModel::rotor_stress(double speed) {
    return disc_rotor_stress(body_, pull(), speed);
}

double AxialModel::torque_bound(double current) const {
    if (options_.solver == AxialSolver::sizing) {
        return std::numeric_limits<double>::infinity();  // its steel does not saturate
    }
    return 3 * body_.series_turns() * properties_.metrics.at("winding_factor") * current *
           strongest_fundamental(body_.slot, *body_.stator_steel, body_.slot_pitch()) * body_.mean_radius() *
           body_.length();
}

std::unique_ptr<Characteristics> AxialModel::characterize(const Drive& drive) {
    return solver().characterize(drive, properties_.max_phase_current(drive));
}

PointAnalysis AxialModel::analyze(const OperatingPoint& point, const std::optional<Drive>& drive) {
    return solver().analyze(point, drive);
}

FluxState AxialModel::estimate_flux(const Currents& currents, double magnet_temperature) {
    return solver().flux(currents, magnet_temperature);
}

Demagnetization AxialModel::demagnetization(double current, double magnet_temperature) {
    return solver().demagnetization(current, magnet_temperature);
}

ShortCircuit AxialModel::short_circuit(double magnet_temperature) {
    return solver().short_circuit(magnet_temperature);
}

std::vector<Shape> AxialModel::drawing() const {
    return disc_face(body_);
}

std::vector<Shape> AxialModel::axial_section() const {
    return disc_axial_section(body_);
}

std::optional<UnrolledSection> AxialModel::unrolled_section(const std::optional<OperatingPoint>& point) {
    if (!point || options_.solver == AxialSolver::sizing) {
        return unroll_disc(body_, {});
    }
    Fidelity fidelity = fidelity_named(options_.fidelity);
    fidelity.max_positions = lane_count;
    SlicedField field(body_, body_.slices(1), fidelity, edge_factors());
    field.solve({point->currents, body_.magnet.remanence_at(point->temperatures.magnet)});
    return unroll_disc(body_, field.picture());
}

}  // namespace fluxfront
