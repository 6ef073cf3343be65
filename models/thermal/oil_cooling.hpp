#pragma once

#include "models/thermal/heat_assembly.hpp"

// Oil inside a machine. Each of these does nothing unless `cooling` gives its flow. SI.
namespace fluxfront::heat {

/// Sprays a surface of this area, which lies behind a resistance [K/W] from its node, with a share of the flow.
void spray_with_oil(Assembly& assembly, Node node, double area, double resistance, double share = 1);

/// Where the sprayed oil has no cooler, it gives its heat to these walls of the end spaces.
void return_oil_to_housing(Assembly& assembly, double housing_area, double shields_area);

/// Equal round passages along a rotor.
struct OilPassages {
    const char* flow_key = "";
    const char* film_name = "";
    int count = 1;
    double diameter = 0;
    double length = 0;
    double radius = 0;      ///< of their centres; 0 for the bore of a shaft
    double resistance = 0;  ///< K/W, from the node to all their walls
};

void pass_oil_through(Assembly& assembly, Node node, const OilPassages& passages);

}  // namespace fluxfront::heat
