#include <algorithm>
#include <cmath>

#include "models/thermal/oil_cooling.hpp"
#include "models/topologies/radial/thermal_nodes.hpp"

namespace fluxfront::radial_heat {
namespace {

/// The outside of the machine [m].
struct Envelope {
    double radius = 0;  ///< inside the wall
    double length = 0;
    double wall = 0;
    double shield = 0;
    double conductivity = casting_conductivity;
    double heat_capacity = casting_heat_capacity;

    double disc_area() const { return pi * square(radius); }
};

void expose_to_open_air(Assembly& assembly, const Envelope& envelope, Node node, double area, Finish finish) {
    assembly.expose_to_open_air(node, area, finish, 2 * (envelope.radius + envelope.wall), envelope.length);
}

/// A housing with two end shields.
void enclose_inner_rotor(Assembly& assembly, const Envelope& envelope) {
    const double girth = 2 * pi * envelope.radius;
    const double end_space = assembly.end_space_length();
    assembly.store_heat(housing, envelope.heat_capacity * girth * envelope.wall * envelope.length);
    assembly.store_heat(end_shields, envelope.heat_capacity * 2 * envelope.disc_area() * envelope.shield);

    const double along_wall = envelope.conductivity * girth * envelope.wall / end_space;
    const double joint = assembly.contact_film() * girth * envelope.wall;
    const double across_shield = 8 * pi * envelope.conductivity * envelope.shield;  // an evenly heated disc
    assembly.link(housing, end_shields, 2 * in_series(in_series(along_wall, joint), across_shield));

    assembly.expose_to_end_air(housing, 2 * girth * end_space);
    assembly.expose_to_end_air(end_shields, 2 * envelope.disc_area());
    return_oil_to_housing(assembly, 2 * girth * end_space, 2 * envelope.disc_area());
    expose_to_open_air(assembly, envelope, housing, 2 * pi * (envelope.radius + envelope.wall) * envelope.length,
                       Finish::finned);
    const double shield_radius = envelope.radius + (assembly.body.casing ? envelope.wall : 0);
    expose_to_open_air(assembly, envelope, end_shields, 2 * pi * square(shield_radius), Finish::smooth);
}

/// The rotor is a cup over a stator whose carrier stands on one fixed end shield.
void enclose_outer_rotor(Assembly& assembly, const Envelope& envelope) {
    const double stack = assembly.body.section.stack_length;
    const double seat = assembly.stator_back_radius();
    const double tube = pi * (square(seat) - square(std::max(0.0, seat - envelope.wall)));  // m2
    assembly.store_heat(housing, envelope.heat_capacity * tube * envelope.length);
    assembly.store_heat(end_shields, envelope.heat_capacity * envelope.disc_area() * envelope.shield);

    const double along_tube = envelope.conductivity * tube / (stack / 3 + assembly.end_space_length());
    assembly.link(housing, end_shields, in_series(along_tube, 4 * pi * envelope.conductivity * envelope.wall));

    const double girth = 2 * pi * envelope.radius;
    assembly.expose_to_end_air(end_shields, envelope.disc_area());
    assembly.expose_to_end_air(rotor_core, envelope.disc_area() + girth * (envelope.length - stack));
    expose_to_open_air(assembly, envelope, end_shields, envelope.disc_area(), Finish::finned);
    expose_to_open_air(assembly, envelope, rotor_core, envelope.disc_area() + girth * envelope.length,
                       Finish::spinning);
}

}  // namespace

void add_enclosure(Assembly& assembly) {
    const MachineSection& section = assembly.body.section;
    const double radius = std::max(section.stator.outer_radius, section.rotor.outer_radius);
    const double thickness = housing_thickness(assembly.cooling, 2 * radius);
    Envelope envelope{radius, section.stack_length + 2 * assembly.end_space_length(), thickness, thickness};
    if (const std::optional<Casing>& casing = assembly.body.casing) {
        const Material& metal = *casing->material;
        envelope = {radius,         envelope.length + 2 * casing->shield, casing->wall,
                    casing->shield, metal.thermal_conductivity,           metal.density * metal.specific_heat};
    }
    if (section.outer_rotor()) {
        enclose_outer_rotor(assembly, envelope);
    } else {
        enclose_inner_rotor(assembly, envelope);
    }
    assembly.add_vents(envelope.disc_area());
    // The channel lies in the middle of the wall, along the stack.
    assembly.add_jacket(2 * pi * assembly.stator_back_radius() * section.stack_length,
                        envelope.wall / 2 / envelope.conductivity);
}

}  // namespace fluxfront::radial_heat
