#include "models/double_excitation/hybrid_model.hpp"

#include <algorithm>

#include "models/double_excitation/hybrid_parts.hpp"
#include "models/double_excitation/hybrid_stress.hpp"
#include "models/dq_field/network_field.hpp"

namespace fluxfront {

HybridFidelity hybrid_fidelity(std::string_view name) {
    if (name == "fast") {
        return {{}, network_loss_tolerance, {0, 0.2, 0.5, 1}, {0.45, 1}};
    }
    GridResolution grid{.tooth_columns = 3, .pole_columns = 5, .tip_rows = 3, .tooth_rows = 3};
    if (name == "standard") {
        return {grid, network_loss_tolerance, {0, 0.2, 0.5, 1}, {0.45, 1}};
    }
    grid.tip_columns = 2;
    grid.opening_columns = 4;
    grid.yoke_rows = 2;
    grid.spoke_rows = 3;
    grid.hub_rows = 3;
    grid.stack_layers = 2;
    grid.far_layers = 4;
    return {grid, network_loss_tolerance / 2, {0, 0.12, 0.3, 0.6, 1}, {0.3, 0.6, 1}};
}

HybridShell::HybridShell(HybridBody body)
    : RadialModel(body.radial.body, body.radial.options), hybrid_(std::move(body)) {
    add_hybrid_parts(hybrid_, own_properties());
}

ThermalModel HybridShell::thermal_model(const Parameters& cooling) const {
    return hybrid_thermal_model(hybrid_, cooling);
}

RotorStress HybridShell::rotor_stress(double speed) {
    return hybrid_rotor_stress(hybrid_, speed);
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

DqModel& HybridModel::network() {
    if (network_) {
        return *network_;
    }
    const MachineSection& section = body().section;
    MachineLaws laws = radial_laws(body(), options(), properties());
    laws.magnet_diffusion_time =
        mu0 / section.magnet.resistivity / (1 / square(hybrid().spokes.width) + 1 / square(section.stack_length));
    if (hybrid().has_field()) {
        laws.friction.rotor_length += 2 * hybrid().shield_thickness;
        laws.friction.rotor_mass =
            2 * properties().inertia / (square(section.rotor.outer_radius) + square(hybrid().spokes.foot_radius));
    }
    const int batches = section.winding.slots / (3 * section.winding.poles);  // one for each slot pitch
    return network_.emplace(
        std::make_unique<NetworkField>(hybrid_network(hybrid(), fidelity_.grid, end_fields_), batches,
                                       fidelity_.tolerance),
        DqModel::Setup{laws, section.magnet, section.stator_steel, section.rotor_steel, fidelity_.current_grid,
                       options().field.fidelity.map_tolerance,
                       hybrid().has_field() ? fidelity_.field_grid : std::vector<double>(), hybrid().coil.max_current});
}

std::unique_ptr<Characteristics> HybridModel::characterize(const Drive& drive) {
    return network().characterize(drive, properties().max_phase_current(drive));
}

FluxState HybridModel::estimate_flux(const Currents& currents, double magnet_temperature) {
    return network().flux(currents, magnet_temperature);
}

PointAnalysis HybridModel::analyze(const OperatingPoint& point, const std::optional<Drive>& drive) {
    return network().analyze(point, drive);
}

Demagnetization HybridModel::demagnetization(double current, double magnet_temperature) {
    return network().demagnetization(current, magnet_temperature);
}

ShortCircuit HybridModel::short_circuit(double magnet_temperature) {
    return network().short_circuit(magnet_temperature);
}

}  // namespace fluxfront
