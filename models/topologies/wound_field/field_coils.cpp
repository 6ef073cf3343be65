#include "models/topologies/wound_field/field_coils.hpp"

#include <algorithm>
#include <cmath>

#include "core/stress/ring.hpp"
#include "core/stress/spinning_cell.hpp"
#include "models/thermal/heat_transfer.hpp"
#include "models/thermal/slot_conduction.hpp"
#include "models/topologies/radial/field_section.hpp"
#include "models/topologies/radial/thermal_network.hpp"
#include "models/topologies/radial/thermal_nodes.hpp"

namespace fluxfront {

FieldCoils::FieldCoils(const Parameters& machine, const SalientPole& of_pole)
    : pole(of_pole),
      poles(machine.integer("poles")),
      stack_length(machine.real("stack_length")),
      turns(machine.integer("field.turns")),
      fill_factor(machine.real("field.fill_factor")),
      conductor(machine.material<Conductor>("field.conductor")),
      retainer(machine.material<Sleeve>("retainer.material")),
      wedge_thickness(machine.real("retainer.wedge_thickness")),
      ring_thickness(machine.real("retainer.ring_thickness")),
      side(moments_of(pole.coil())) {}

double FieldCoils::density() const {
    constexpr double resin_density = 1200;  // kg/m3; assumed, typical of epoxy
    return std::lerp(resin_density, conductor->density, fill_factor);
}

Outline FieldCoils::half_wedge() const {
    const Point q_axis = polar(1, pole.half_pitch);
    const Point top = pole.shoe_corner();
    const Point down = Point{pole.foot, pole.coil_foot} - top;
    const Point bottom = top + std::min(1.0, wedge_thickness / std::abs(dot(down, q_axis))) * down;
    return {{top}, {dot(top, q_axis) * q_axis}, {dot(bottom, q_axis) * q_axis}, {bottom}};
}

void add_field_coil_parts(const FieldCoils& coils, MachineProperties& properties) {
    const auto add = [&](const char* part, MaterialRole role, const Material& material, double mass) {
        properties.materials.push_back({part, material.name, material.family, mass, mass, role});
    };
    const double copper = coils.wire_length() * coils.wire_area() * coils.conductor->density;
    add("field_winding", MaterialRole::winding, *coils.conductor, copper);

    const AreaMoments wedge = moments_of(coils.half_wedge());
    const AreaMoments half_ring =
        moments_of(ring_sector(coils.pole.radius - coils.ring_thickness, coils.pole.radius, 0, pi));
    const double per_wedge_area = 2 * coils.poles * coils.stack_length * coils.retainer->density;
    const double per_ring_area = 2 * 2 * coils.overhang() * coils.retainer->density;
    add("retainers", MaterialRole::other, *coils.retainer,
        per_wedge_area * wedge.area + per_ring_area * half_ring.area);

    properties.inertia += copper * coils.side.polar_moment / coils.side.area + per_wedge_area * wedge.polar_moment +
                          per_ring_area * half_ring.polar_moment;
    properties.overall_length = std::max(properties.overall_length, coils.stack_length + 2 * coils.overhang());
    properties.field_resistance = coils.resistance();
    properties.metrics["field_resistance"] = coils.resistance();
    properties.metrics["field_wire_diameter"] = std::sqrt(4 / pi * coils.wire_area());
}

/// No heat is taken to leave a coil towards the wedge. Two coil sides that are joined there are then a closed slot.
ThermalModel wound_rotor_thermal_model(const RadialBody& body, const FieldCoils& coils, const Parameters& cooling) {
    using namespace radial_heat;
    radial_heat::Assembly assembly(body, cooling);
    ThermalModel& model = assembly.model = radial_thermal_model(body, cooling);
    const Conductor& metal = *coils.conductor;
    const auto coil = static_cast<Node>(model.network.nodes.size());
    const double volume = 2 * coils.poles * coils.side.area * (coils.stack_length + coils.end_length());
    model.network.nodes.push_back(
        {"field_coils",
         volume * std::lerp(resin_heat_capacity, metal.density * metal.specific_heat, coils.fill_factor)});

    const double across = transverse_conductivity(metal.thermal_conductivity, cooling.real("impregnation_conductivity"),
                                                  coils.fill_factor);
    const double liner = body.liner_thickness / cooling.real("liner_conductivity");  // m2 K/W
    const double width = coils.pole.mean_coil_width();
    const double height = coils.pole.coil_height();
    const SlotConduction slot = solve_slot_conduction({2 * width, height, 0, across, liner, 2 * width / liner});
    assembly.link(coil, rotor_core, coils.poles * coils.stack_length / slot.mean);

    // An end turn lies between the end ring and the pole, and the air reaches its other two faces.
    const double open_area = 2 * coils.poles * coils.end_length() * (width + height);
    assembly.expose_to_end_air(coil, open_area, width * height / (width + height) / (3 * across * open_area));

    const double peak_over_mean = slot.peak / slot.mean;
    model.field_winding = {{coil}};
    model.winding_hot_spots.push_back({{coil, peak_over_mean}, {rotor_core, 1 - peak_over_mean}});
    model.winding_hot_spots.push_back(model.field_winding);
    assembly.heated_by(LossKind::field_copper) = model.field_winding;
    assembly.heated_by(LossKind::exciter) = {{shaft, 0.5}, {end_shields, 0.5}};
    return std::move(model);
}

RetentionStress retention_stress(const RadialBody& body, const FieldCoils& coils, double speed, double refinement) {
    const SalientPole& pole = coils.pole;
    const double spin = square(speed);
    const LaminationStress core =
        spinning_cell_stress(section_for_field(body).rotor, *body.section.rotor_steel,
                             coils.density() / body.section.stacking_factor, speed, refinement);

    // Both coils press on the wedge with the part of their pull that points away from their poles. It is taken as an
    // evenly loaded beam between the two shoes.
    const AreaMoments wedge = moments_of(coils.half_wedge());
    const double load = 2 * spin *
                        (coils.density() * coils.side.area * coils.side.centroid.y * std::sin(pole.half_pitch) +
                         coils.retainer->density * wedge.area * norm(wedge.centroid));  // N/m
    const double span = 2 * pole.distance_to_q_axis(pole.shoe_corner());

    // The ring alone bears the end turns, with no help from the wire's own stiffness.
    const double bore = pole.radius - coils.ring_thickness;
    const double pull =
        spin * coils.poles * coils.density() * coils.side.area * coils.end_length() * coils.side.centroid.x;
    return {.core = std::max(core.ligament.stress, core.bore),
            .wedge = 0.75 * load * span / square(coils.wedge_thickness),
            .end_ring = ring_hoop_stress({bore, pole.radius, pull / (2 * pi * bore * coils.overhang())},
                                         *coils.retainer, speed)};
}

std::vector<Shape> wedge_shapes(const FieldCoils& coils) {
    std::vector<Shape> shapes;
    // Between few poles, the yoke's corner may reach into the wedge's place. It must not be hidden.
    const bool clears_yoke = norm(coils.half_wedge()[2].at) > coils.pole.foot / std::cos(coils.pole.half_pitch);
    for (int pole = 0; pole < coils.poles && clears_yoke; ++pole) {
        for (const bool mirror : {false, true}) {
            shapes.push_back({"sleeve", placed(coils.half_wedge(), mirror, 2 * coils.pole.half_pitch * pole), 0, true});
        }
    }
    return shapes;
}

}  // namespace fluxfront
