#include "models/thermal/heat_assembly.hpp"

#include <algorithm>

#include "core/constants.hpp"

namespace fluxfront::heat {

// In the order of Node.
Assembly::Assembly(const Parameters& of_cooling, double radius)
    : Assembly(of_cooling, radius,
               {"end_shields", "yoke", "yoke_face", "teeth", "tooth_tips", "slot_rim", "slot_core", "end_winding_rim",
                "end_winding_core", "end_air", "magnets", "rotor_core", "shaft", "bearings"}) {}

Assembly::Assembly(const Parameters& of_cooling, double radius, const std::vector<const char*>& names)
    : cooling(of_cooling), stirring_radius(radius) {
    std::vector<ThermalNode>& nodes = model.network.nodes = {{"coolant"}, {"ambient"}, {"housing"}};
    for (const char* name : names) {
        nodes.push_back({name});
    }
    const double coolant_temperature = cooling.real("coolant_temperature");
    nodes[coolant].fixed_temperature = coolant_temperature;
    nodes[ambient].fixed_temperature = cooling.optional_real("ambient_temperature").value_or(coolant_temperature);
}

void Assembly::link_star(std::pair<Node, double> first, std::pair<Node, double> second, std::pair<Node, double> third) {
    const double products = first.second * second.second + second.second * third.second + third.second * first.second;
    link(first.first, second.first, third.second / products);
    link(first.first, third.first, second.second / products);
    link(second.first, third.first, first.second / products);
}

void Assembly::add_jacket(double area, double resistance) {
    if (cooling.text("type") == "water_jacket") {
        link(housing, coolant, 1 / (resistance / area + 1 / jacket_conductance(cooling, area)));
    }
}

void Assembly::expose_to_end_air(Node node, double area, double resistance) {
    link(node, end_air, [area, resistance, radius = stirring_radius](double speed, double, double) {
        const double convection = area * end_space_film(speed * radius);
        return convection / (1 + convection * resistance);
    });
}

void Assembly::expose_to_open_air(Node node, double area, Finish finish, double diameter, double length) {
    const bool air_cooled = cooling.text("type") != "water_jacket";
    const double fins = air_cooled && finish == Finish::finned ? cooling.real("fin_area_ratio") : 1;
    const double blown = cooling.text("type") == "forced_air" ? blown_air_film(cooling.real("air_speed"), length) : 0;
    const std::optional<double> known = air_cooled ? cooling.optional_real("heat_transfer_coefficient") : std::nullopt;
    const double emissivity = cooling.real("emissivity");
    link(node, air_cooled ? coolant : ambient, [=](double speed, double surface, double air) {
        const double spun = finish == Finish::spinning ? spinning_cylinder_film(diameter, speed) : 0;
        const double convection = known ? *known : std::max({still_air_film(diameter, surface - air), blown, spun});
        return area * (fins * convection + radiation_film(emissivity, surface, air));
    });
}

/// Each bearing is twice as large as the shaft, and as wide as its radius.
void Assembly::add_shaft(double radius, double length, double path, Node seat) {
    constexpr double heat_capacity = 3.6e6;  // J/(m3 K)
    constexpr double bearing_air_film =
        0.3e-3;  // m of air, over the outer ring, that conducts as well as a ball bearing
    const double area = pi * square(radius);
    const double half_bearings = 2 * (2 * 4 * area * air_conductivity / bearing_air_film);
    store_heat(shaft, heat_capacity * area * length);
    store_heat(bearings, heat_capacity * 3 * area * radius);  // two, each half steel
    link(shaft, bearings, in_series(2 * shaft_conductivity * area / path, half_bearings));
    link(bearings, seat, half_bearings);
    heated_by(LossKind::bearing) = {{bearings}};
}

double Assembly::contact_film() const {
    return air_conductivity / cooling.real("contact_gap");
}

}  // namespace fluxfront::heat
