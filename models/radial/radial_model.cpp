#include "models/radial/radial_model.hpp"

#include <algorithm>
#include <utility>

#include "models/field/section_model.hpp"
#include "models/radial/field_section.hpp"
#include "models/radial/radial_properties.hpp"
#include "models/radial/rotor_stress.hpp"
#include "models/radial/thermal_network.hpp"

namespace fluxfront {

MachineLaws radial_laws(const RadialBody& body, const RadialOptions& options, const MachineProperties& properties) {
    return {.pole_pairs = properties.pole_pairs,
            .connection = options.connection,
            .phase_resistance = properties.phase_resistance,
            .end_winding_inductance = properties.end_winding_inductance,
            .field_resistance = properties.field_resistance,
            .conductor = *body.conductor,
            .strand_diameter = body.strand_diameter,
            .fill_factor = body.fill_factor,
            .build_factor = options.build_factor,
            .friction = {body.rotor_surface_radius, body.section.stack_length, body.air_gap, rotor_mass(body),
                         options.bearing_diameter}};
}

RadialModel::RadialModel(RadialBody body, RadialOptions options)
    : body_(std::move(body)),
      options_(std::move(options)),
      properties_(radial_properties(body_, options_.connection)) {}

MachineSection RadialModel::field_section() const {
    return section_for_field(body_);
}

FieldModel& RadialModel::field() {
    if (!field_) {
        field_ =
            std::make_unique<FieldModel>(field_section(), radial_laws(body_, options_, properties_), options_.field);
    }
    return *field_;
}

ThermalModel RadialModel::thermal_model(const Parameters& cooling) const {
    return radial_thermal_model(body_, cooling);
}

RotorStress RadialModel::rotor_stress(double speed) {
    return radial_rotor_stress(body_, speed, options_.field.fidelity.mesh.refinement);
}

double RadialModel::torque_bound(double current) const {
    const MachineSection& section = body_.section;
    const double fundamental = strongest_fundamental(body_.slot, *section.stator_steel,
                                                     2 * section.stator.angle * section.stator_gap_radius());
    return 3 * properties_.metrics.at("series_turns") * properties_.metrics.at("winding_factor") * current *
           fundamental * section.stator_gap_radius() * section.stack_length;
}

std::unique_ptr<Characteristics> RadialModel::characterize(const Drive& drive) {
    return field().characterize(drive, properties_.max_phase_current(drive));
}

PointAnalysis RadialModel::analyze(const OperatingPoint& point, const std::optional<Drive>& drive) {
    return field().analyze(point, drive);
}

FluxState RadialModel::estimate_flux(const Currents& currents, double magnet_temperature) {
    if (!coarse_field_) {
        FieldOptions coarse = options_.field;
        coarse.fidelity = fidelity_named("fast");
        coarse_field_ =
            std::make_unique<FieldModel>(field_section(), radial_laws(body_, options_, properties_), coarse);
    }
    return coarse_field_->flux(currents, magnet_temperature);
}

Demagnetization RadialModel::demagnetization(double current, double magnet_temperature) {
    return field().demagnetization(current, magnet_temperature);
}

ShortCircuit RadialModel::short_circuit(double magnet_temperature) {
    return field().short_circuit(magnet_temperature);
}

std::vector<Shape> RadialModel::drawing() const {
    std::vector<Shape> shapes = section_drawing(body_.section);
    if (body_.sleeve) {
        std::ranges::move(ring_shapes("sleeve", body_.section.rotor_gap_radius(), body_.rotor_surface_radius, true),
                          std::back_inserter(shapes));
    }
    return shapes;
}

std::vector<Callout> RadialModel::callouts() const {
    std::vector<Callout> all = section_callouts(body_.section);
    const auto add_radial = [&](const char* parameter, double from, double to, double angle) {
        all.push_back({parameter, {polar(from, angle), polar(to, angle)}});
    };
    const MachineSection& section = body_.section;
    const double q_axis = std::max(pi / section.poles(), 2 * section.stator.angle);
    const auto [inner, outer] = std::minmax({section.stator.inner_radius, section.stator.outer_radius,
                                             section.rotor.inner_radius, section.rotor.outer_radius});
    add_radial("outer_diameter", outer, outer, -0.7 * q_axis);
    add_radial("inner_diameter", inner, inner, -0.7 * q_axis);
    add_radial("bore_diameter", section.stator_gap_radius(), section.stator_gap_radius(), -2 * section.stator.angle);
    add_radial("air_gap", body_.rotor_surface_radius, section.stator_gap_radius(), 0);
    if (body_.sleeve) {
        add_radial("sleeve.thickness", section.rotor_gap_radius(), body_.rotor_surface_radius, section.rotor.angle);
    }
    return all;
}

std::optional<FieldPicture> RadialModel::field_picture(const OperatingPoint& point) {
    return field().picture(point);
}

std::optional<PlaneModel> RadialModel::plane_model(const OperatingPoint& point, Extent extent) const {
    PlaneModel model = section_model(field_section(), point, extent);
    model.skewed = options_.field.skew_angle > 0;
    return model;
}

}  // namespace fluxfront
