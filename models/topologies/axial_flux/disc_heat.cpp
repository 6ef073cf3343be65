
#include "models/thermal/stator_heat.hpp"
#include "models/topologies/axial_flux/disc_parts.hpp"

namespace fluxfront {
namespace {

/// Two stators count as one with twice the slots.
heat::Stator heated_disc_stator(const AxialBody& body) {
    const double girth = body.gaps() * 2 * pi * body.mean_radius();
    return {.slots = body.gaps() * body.winding.slots,
            .length = body.length(),
            .slot = body.slot,
            .root_pitch = body.slot_pitch(),
            .back_area = body.gaps() * body.face_area(),
            .core_area = body.gaps() * stator_core_area(body),
            .yoke_area = girth * body.slot.yoke_depth,
            .yoke_squares = body.slot.yoke_depth / girth,
            .end_girth = girth,
            .steel = body.stator_steel.get(),
            .stacking_factor = body.stacking_factor,
            .conductor = body.conductor.get(),
            .fill_factor = body.fill_factor,
            .liner_thickness = body.liner_thickness,
            .end_winding = body.ends()};
}

void add_disc_rotor(heat::Assembly& assembly, const AxialBody& body) {
    using namespace heat;
    const DiscRotor& rotor = body.rotor;
    const Material& metal = body.disc_material();
    const double magnet_area = body.gaps() * body.magnet_moment(0);
    const double face = body.gaps() * body.face_area();
    const double disc_area = body.gaps() * pi * (square(body.outer_radius) - square(body.shaft_radius));
    assembly.store_heat(magnets, magnet_area * rotor.height * body.magnet.density * body.magnet.specific_heat);
    assembly.store_heat(rotor_core, disc_area * rotor.disc * metal.density * metal.specific_heat);
    assembly.heated_by(LossKind::magnet) = assembly.model.magnet = {{magnets}};
    assembly.heated_by(LossKind::rotor_iron) = {{rotor_core}};

    const double to_face = rotor.height / 2 / body.magnet.thermal_conductivity;  // m2 K/W
    assembly.link(magnets, rotor_core, magnet_area / (to_face + glue_resistance));
    if (rotor.spokes) {
        const Steel& steel = *body.rotor_steel;
        assembly.store_heat(rotor_core, (face - magnet_area) * rotor.height * steel.density * steel.specific_heat);
        const double to_sides = rotor.magnet_share() * body.pole_pitch() / 6 / body.magnet.thermal_conductivity;
        const double sides = 2 * body.gaps() * body.winding.poles * rotor.height * body.length();
        assembly.link(magnets, rotor_core, sides / (to_sides + glue_resistance));
    }
    const auto film = [radius = body.outer_radius, gap = body.air_gap](double speed) {
        return disc_gap_film(radius, gap, speed);
    };
    assembly.link_across_gap(magnets, tooth_tips, magnet_area, to_face, film);
    assembly.link_across_gap(rotor_core, tooth_tips, face - magnet_area,
                             rotor.spokes ? 0 : rotor.height / air_conductivity, film);
    assembly.heated_by(LossKind::windage) = {{rotor.spokes ? rotor_core : magnets, 0.5}, {tooth_tips, 0.5}};

    const double back = body.layout == AxialLayout::two_stators ? 0 : disc_area;
    const double rim = body.gaps() * 2 * pi * body.outer_radius * (rotor.height + rotor.disc);
    assembly.expose_to_end_air(rotor_core, disc_area - face + back + rim);
    const double girth = body.gaps() * 2 * pi * rotor.disc;
    assembly.link(rotor_core, shaft,
                  in_series(girth * metal.thermal_conductivity / std::log(body.mean_radius() / body.shaft_radius),
                            girth * body.shaft_radius * assembly.contact_film()));
}

void add_disc_case(heat::Assembly& assembly, const AxialBody& body) {
    using namespace heat;
    const MachineProperties sizes = disc_properties(body);
    const double radius = sizes.outer_diameter / 2;
    const double wall = housing_thickness(assembly.cooling, sizes.outer_diameter);
    const int plates = body.layout == AxialLayout::two_stators ? 2 : 1;
    const int outer_plates = body.layout == AxialLayout::two_rotors ? 0 : plates;
    const int covers = 2 - outer_plates;
    const double length = sizes.overall_length + (plates + covers) * wall;
    const double disc = pi * square(radius);
    const double barrel = 2 * pi * radius * length;
    assembly.store_heat(housing, casting_heat_capacity * plates * disc * wall);
    assembly.store_heat(end_shields, casting_heat_capacity * (barrel + covers * disc) * wall);
    const double joint = 2 * pi * radius * wall;
    const double across_plate = 2 * pi * casting_conductivity * wall / std::log(radius / body.mean_radius());
    assembly.link(housing, end_shields,
                  plates * in_series(across_plate,
                                     joint * in_series(assembly.contact_film(), 2 * casting_conductivity / length)));
    assembly.expose_to_end_air(housing, body.gaps() * (disc - body.face_area()));
    assembly.expose_to_end_air(end_shields, barrel + covers * disc);

    const double diameter = 2 * (radius + wall);
    assembly.expose_to_open_air(end_shields, pi * diameter * length, Finish::finned, diameter, length);
    assembly.expose_to_open_air(end_shields, covers * disc, Finish::smooth, diameter, diameter);
    assembly.expose_to_open_air(housing, outer_plates * disc, Finish::finned, diameter, diameter);
    assembly.add_jacket(body.gaps() * body.face_area(), wall / 2 / casting_conductivity);
    assembly.add_shaft(body.shaft_radius, length, length / 2, housing);
}

}  // namespace

ThermalModel disc_thermal_model(const AxialBody& body, const Parameters& cooling) {
    heat::Assembly assembly(cooling, body.mean_radius());
    add_stator(assembly, heated_disc_stator(body), heat::housing);
    add_disc_rotor(assembly, body);
    add_disc_case(assembly, body);
    return std::move(assembly.model);
}

}  // namespace fluxfront
