#include "models/thermal/hairpin_heat.hpp"

#include <algorithm>
#include <utility>

#include "models/thermal/oil_cooling.hpp"

namespace fluxfront::heat {
namespace {

constexpr double enamel_conductivity = 0.25;  // W/(m K), assumed

/// The conductance from the first of a row of layers to the mean of the others, where only the first is heated. Each
/// has the conductance `to_walls`, and `between` to the next.
double to_other_layers(int others, double to_walls, double between) {
    double temperature = 1;  // of the last, and then of each before it
    double sum = 0;
    for (int layer = 0; layer < others; ++layer) {
        sum += temperature;
        temperature += to_walls * sum / between;
    }
    return to_walls * sum / (temperature - sum / others);
}

}  // namespace

void link_hairpins(Assembly& assembly, const Stator& stator, const Hairpins& pins) {
    constexpr double open_share = 0.5;  // of the legs' surface in the ends, assumed: they shade each other
    ThermalModel& model = assembly.model;
    for (const auto& [node, name] : {std::pair(slot_core, "gap_layer"),
                                     {slot_rim, "other_layers"},
                                     {end_winding_core, "gap_layer_ends"},
                                     {end_winding_rim, "other_layers_ends"}}) {
        model.network.nodes[node].name = name;
    }
    model.gap_layer = {{slot_core}};
    assembly.heated_by(LossKind::copper_ac) = {{slot_rim}};

    const double enamel = pins.enamel / enamel_conductivity;  // m2 K/W
    const double insulation = enamel + pins.clearance / assembly.cooling.real("impregnation_conductivity") +
                              stator.liner_thickness / assembly.cooling.real("liner_conductivity");
    const double length = stator.slots * stator.length;
    const double to_walls = length * 2 * pins.pitch() / insulation;
    const int others = pins.count - 1;
    assembly.link(slot_core, tooth_tips, to_walls + length * stator.conductance_to_tips(pins.width, insulation));
    assembly.link(slot_rim, teeth, others * to_walls);
    assembly.link(slot_rim, yoke_face, length * pins.width / insulation);
    assembly.link(slot_core, slot_rim, to_other_layers(others, to_walls, length * pins.width / (2 * enamel)));

    // Ends of no length, as in a plain 2D comparison, still need an area.
    const double layer_area =
        open_share * stator.slots * 2 * (pins.width + pins.height) * std::max(stator.end_winding.length, 1e-6);
    for (const auto& [node, layers] : {std::pair(end_winding_core, 1), {end_winding_rim, others}}) {
        const double area = layers * layer_area;
        assembly.expose_to_end_air(node, area, enamel / area);
        spray_with_oil(assembly, node, area, enamel / area, static_cast<double>(layers) / pins.count);
    }
}

}  // namespace fluxfront::heat
