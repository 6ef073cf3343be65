#include "models/radial/thermal_network.hpp"

#include "models/heat_transfer.hpp"
#include "models/radial/thermal_nodes.hpp"

namespace fluxfront {

void radial_heat::Assembly::expose_to_end_air(Node node, double area, double resistance) {
    link(node, end_air, [area, resistance, radius = body.rotor_surface_radius](double speed, double, double) {
        const double convection = area * end_space_film(speed * radius);
        return convection / (1 + convection * resistance);
    });
}

double radial_heat::Assembly::contact_film() const {
    return air_conductivity / cooling.real("contact_gap");
}

ThermalModel radial_thermal_model(const RadialBody& body, const Parameters& cooling) {
    radial_heat::Assembly assembly{body, cooling};
    std::vector<ThermalNode>& nodes = assembly.model.network.nodes;
    // In the order of radial_heat::Node.
    for (const char* name : {"coolant", "ambient", "housing", "end_shields", "yoke", "yoke_face", "teeth", "tooth_tips",
                             "slot_rim", "slot_core", "end_winding_rim", "end_winding_core", "end_air", "magnets",
                             "rotor_core", "shaft", "bearings"}) {
        nodes.push_back({name});
    }
    const double coolant_temperature = cooling.real("coolant_temperature");
    nodes[radial_heat::coolant].fixed_temperature = coolant_temperature;
    nodes[radial_heat::ambient].fixed_temperature =
        cooling.optional_real("ambient_temperature").value_or(coolant_temperature);
    add_stator(assembly);
    add_rotor(assembly);
    add_enclosure(assembly);
    return std::move(assembly.model);
}

}  // namespace fluxfront
