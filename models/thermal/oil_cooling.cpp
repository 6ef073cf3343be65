#include "models/thermal/oil_cooling.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/constants.hpp"

namespace fluxfront::heat {
namespace {

bool oil_stays_inside(const Parameters& cooling) {
    return cooling.has("oil.cooled_by") && cooling.text("oil.cooled_by") == "housing";
}

/// The oil as it reaches each of its paths. The node is made when it is first asked for.
Node oil_supply(Assembly& assembly) {
    std::vector<ThermalNode>& nodes = assembly.model.network.nodes;
    const auto node = static_cast<Node>(std::ranges::find(nodes, "oil", &ThermalNode::name) - nodes.begin());
    if (node == std::ssize(nodes)) {
        const Parameters& cooling = assembly.cooling;
        const double inlet = cooling.optional_real("oil.temperature").value_or(cooling.real("coolant_temperature"));
        nodes.push_back({"oil", 0, oil_stays_inside(cooling) ? std::nullopt : std::optional(inlet)});
    }
    return node;
}

/// `film_at` takes the oil at the mean of its own temperature and the node's, the speed, and the node's rise over it.
void link_to_oil(Assembly& assembly, Node node, double flow, double area, double resistance, const char* film_name,
                 auto film_at) {
    assembly.link(node, oil_supply(assembly),
                  [=, known = assembly.known_film(film_name)](double speed, double wall, double supply) {
                      const Fluid oil = coolant_at(Coolant::oil, std::midpoint(wall, supply));
                      const double convection = area * (known ? *known : film_at(oil, speed, wall - supply));
                      return to_stream_inlet(convection / (1 + convection * resistance), oil.heat_capacity * flow);
                  });
}

void spray(Assembly& assembly, Node node, double flow, double area, double resistance) {
    link_to_oil(assembly, node, flow, area, resistance, "spray",
                [flux = flow / area](const Fluid& oil, double, double) { return spray_film(oil, flux); });
}

/// m3/s. A trickle stands for none, so that oil which stays inside has a temperature.
std::optional<double> oil_flow(const Assembly& assembly, const char* key) {
    const std::optional<double> flow = assembly.cooling.optional_real(key);
    return flow ? std::optional(std::max(*flow, 1e-12)) : std::nullopt;
}

}  // namespace

void spray_with_oil(Assembly& assembly, Node node, double area, double resistance, double share) {
    if (const std::optional<double> flow = oil_flow(assembly, "oil.spray_flow")) {
        spray(assembly, node, share * *flow, area, resistance);
    }
}

void return_oil_to_housing(Assembly& assembly, double housing_area, double shields_area) {
    if (const std::optional<double> flow = oil_flow(assembly, "oil.spray_flow");
        flow && oil_stays_inside(assembly.cooling)) {
        const double flux = *flow / (housing_area + shields_area);
        spray(assembly, housing, flux * housing_area, housing_area, 0);
        spray(assembly, end_shields, flux * shields_area, shields_area, 0);
    }
}

/// Rotation presses the cold oil against the wall, where it stirs the warm: all round a shaft's bore, and on the outer
/// half of a duct. That adds to the forced convection in cubes (Churchill).
void pass_oil_through(Assembly& assembly, Node node, const OilPassages& passages) {
    const std::optional<double> flow = oil_flow(assembly, passages.flow_key);
    if (!flow || passages.count == 0) {
        return;
    }
    const double oil_speed = *flow / (passages.count * pi / 4 * square(passages.diameter));
    link_to_oil(assembly, node, *flow, passages.count * pi * passages.diameter * passages.length, passages.resistance,
                passages.film_name, [=](const Fluid& oil, double speed, double rise) {
                    const double forced = channel_film(oil, passages.diameter, passages.length, oil_speed);
                    const double buoyant =
                        (passages.radius > 0 ? 0.5 : 1) *
                        buoyant_film(oil, square(speed) * (passages.radius + passages.diameter / 2), rise);
                    return std::cbrt(forced * square(forced) + buoyant * square(buoyant));
                });
}

}  // namespace fluxfront::heat
