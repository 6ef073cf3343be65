#include <algorithm>
#include <cmath>

#include "models/thermal/oil_cooling.hpp"
#include "models/topologies/radial/thermal_nodes.hpp"

namespace fluxfront::radial_heat {
namespace {

constexpr double shaft_over_gap_radius = 0.3;

/// The length [m] of a half cell's magnet faces, without the cuts that its two mirror lines make.
double magnet_perimeter(const HalfCell& cell) {
    const auto lies_on = [](const Edge& edge, Point line) {
        return std::abs(cross(line, edge.at(0.5))) <= same_point_distance;
    };
    double perimeter = 0;
    for (const Region& region : cell.regions) {
        for (const Edge& edge : edges_of(region.outline)) {
            if (region.kind == RegionKind::magnet && !lies_on(edge, {1, 0}) && !lies_on(edge, polar(1, cell.angle))) {
                perimeter += region.share() * edge.length();
            }
        }
    }
    return perimeter;
}

/// `resistance` [m2 K/W] lies between the rotor's surface and its node.
void add_air_gap(Assembly& assembly, Node rotor, double resistance) {
    const RadialBody& body = assembly.body;
    const double radius = body.rotor_surface_radius;
    const auto film = [radius, gap = body.air_gap, outer = body.section.outer_rotor()](double speed) {
        return air_gap_film(radius, gap, speed, outer);
    };
    assembly.link_across_gap(rotor, tooth_tips, 2 * pi * radius * body.section.stack_length, resistance, film);
    assembly.heated_by(LossKind::windage) = {{rotor, 0.5}, {tooth_tips, 0.5}};
}

void add_magnets(Assembly& assembly) {
    const RadialBody& body = assembly.body;
    const MachineSection& section = body.section;
    const double sleeve = body.sleeve ? body.sleeve_thickness / body.sleeve->thermal_conductivity : 0;  // m2 K/W
    if (!section.has_magnets()) {
        assembly.link(magnets, rotor_core, 1);                  // an idle node, which only follows the core
        assembly.heated_by(LossKind::magnet) = {{rotor_core}};  // a metal sleeve's loss
        add_air_gap(assembly, rotor_core, sleeve);
        return;
    }
    const double length = 2 * section.magnet_cells() * section.stack_length;  // of all half cells
    const double volume = length * moments_of(section.magnet_cell(), RegionKind::magnet).area;
    const double surface = length * magnet_perimeter(section.magnet_cell());
    assembly.store_heat(magnets, volume * section.magnet.density * section.magnet.specific_heat);
    assembly.heated_by(LossKind::magnet) = {{magnets}};
    assembly.model.magnet = {{magnets}};

    const double half_thickness = volume / surface / section.magnet.thermal_conductivity;  // m2 K/W
    if (body.surface_magnets) {
        assembly.link(magnets, rotor_core, surface / 2 / (half_thickness + glue_resistance));
        add_air_gap(assembly, magnets, half_thickness + sleeve);
        return;
    }
    const double to_steel = surface / (half_thickness / 3 + glue_resistance);
    if (section.has_stator_magnets()) {
        const double in_yoke = body.slot.yoke_depth / (section.stator.outer_radius - section.stator.inner_radius);
        assembly.link(magnets, yoke, in_yoke * to_steel);
        assembly.link(magnets, teeth, (1 - in_yoke) * to_steel);
    } else {
        assembly.link(magnets, rotor_core, to_steel);
    }
    add_air_gap(assembly, rotor_core, sleeve);
}

/// W/K, from the rotor core to its shaft.
double shaft_seat_conductance(const Assembly& assembly, double shaft_radius) {
    const MachineSection& section = assembly.body.section;
    const HalfCell& rotor = section.rotor;
    if (section.outer_rotor()) {  // through a steel end plate as thick as a third of the shaft's radius
        return 2 * pi * shaft_conductivity * shaft_radius / 3 / std::log(rotor.outer_radius / shaft_radius);
    }
    const double seat = std::max(rotor.inner_radius, shaft_radius / 2);
    const double sheet = section.rotor_steel->thermal_conductivity * section.stack_length * section.stacking_factor;
    return in_series(2 * pi * sheet / std::log((1 + rotor.outer_radius / seat) / 2),
                     assembly.contact_film() * 2 * pi * seat * section.stack_length);
}

void add_shaft_and_bearings(Assembly& assembly) {
    const MachineSection& section = assembly.body.section;
    const double radius = shaft_over_gap_radius * assembly.body.rotor_surface_radius;
    const double free_length = assembly.end_space_length() + radius / 2;
    assembly.link(rotor_core, shaft, shaft_seat_conductance(assembly, radius));
    assembly.add_shaft(radius, section.stack_length + 2 * free_length, section.stack_length / 6 + free_length,
                       section.outer_rotor() ? housing : end_shields);
    if (const std::optional<double> share = assembly.cooling.optional_real("oil.shaft_bore_share")) {
        const double wall = -std::log(*share) / (2 * pi * shaft_conductivity * section.stack_length);
        pass_oil_through(assembly, shaft,
                         {"oil.shaft_flow", "shaft", 1, 2 * *share * radius, section.stack_length, 0, wall});
    }
}

/// Each duct drains an evenly heated cylinder of the core round it, of its share of the steel's `area` [m2].
void add_ducts(Assembly& assembly, double area) {
    const MachineSection& section = assembly.body.section;
    const auto [count, diameter, radius] = assembly.body.ducts;
    if (count == 0) {
        return;
    }
    const double hole_share = 1 / (1 + area / (count * pi / 4 * square(diameter)));
    const double shape = -std::log(hole_share) / square(1 - hole_share) - 1 / (1 - hole_share) - 0.5;
    const double sheet = section.rotor_steel->thermal_conductivity * section.stack_length * section.stacking_factor;
    pass_oil_through(
        assembly, rotor_core,
        {"oil.duct_flow", "ducts", count, diameter, section.stack_length, radius, shape / (4 * pi * sheet * count)});
}

}  // namespace

void add_rotor(Assembly& assembly) {
    constexpr double across_laminations = 2;  // W/(m K)
    const MachineSection& section = assembly.body.section;
    const Steel& steel = *section.rotor_steel;
    const double area = 2 * section.rotor_cells() * moments_of(section.rotor, RegionKind::steel).area;
    assembly.store_heat(rotor_core,
                        area * section.stack_length * section.stacking_factor * steel.density * steel.specific_heat);
    assembly.heated_by(LossKind::rotor_iron) = {{rotor_core}};
    assembly.expose_to_end_air(rotor_core, 2 * area, section.stack_length / (12 * across_laminations * area));
    add_magnets(assembly);
    add_shaft_and_bearings(assembly);
    add_ducts(assembly, area);
}

}  // namespace fluxfront::radial_heat
