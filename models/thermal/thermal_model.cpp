#include "models/thermal/thermal_model.hpp"

#include <algorithm>

namespace fluxfront {

NodeValues heat_of(const ThermalModel& thermal, const Losses& losses) {
    NodeValues heat(thermal.network.nodes.size());
    for (std::size_t kind = 0; kind < loss_kind_count; ++kind) {
        add_heat(thermal.heated_by[kind], losses.by_kind[kind], heat);
    }
    if (!thermal.gap_layer.empty()) {
        add_heat(thermal.heated_by[static_cast<std::size_t>(LossKind::copper_ac)], -losses.ac_at_gap, heat);
        add_heat(thermal.gap_layer, losses.ac_at_gap, heat);
    }
    return heat;
}

double hot_spot_temperature(const ThermalModel& thermal, const NodeValues& nodes) {
    double hottest = blend_of(thermal.winding_mean, nodes);
    for (const NodeBlend& spot : thermal.winding_hot_spots) {
        hottest = std::max(hottest, blend_of(spot, nodes));
    }
    return hottest;
}

}  // namespace fluxfront
