#pragma once

#include <span>
#include <vector>

#include "core/thermal/network.hpp"

namespace fluxfront {

/// One value for each node of a network, the fixed ones too: temperatures [K] or heat [W].
using NodeValues = std::vector<double>;

double blend_of(const NodeBlend& blend, const NodeValues& values);

/// Adds `power` to the nodes of a blend, by their weights.
void add_heat(const NodeBlend& blend, double power, NodeValues& heat);

/// A stretch of time with constant heat and speed.
struct ThermalLoad {
    double duration = 0;  ///< s
    double speed = 0;     ///< rad/s
    NodeValues heat;
};

// These throw EvaluationFailure if a node has no path to a fixed temperature, or if the iteration does not settle.

NodeValues steady_temperatures(const ThermalNetwork& network, const NodeValues& heat, double speed);

/// The steady state under loads that alternate much faster than the network responds.
NodeValues mixed_temperatures(const ThermalNetwork& network, std::span<const ThermalLoad> loads);

/// The temperatures at the start, and after each load. A load is one second-order, L-stable step.
std::vector<NodeValues> transient_temperatures(const ThermalNetwork& network, const NodeValues& start,
                                               std::span<const ThermalLoad> loads);

/// The same in the periodic steady state, found by shooting from a guess of the start.
std::vector<NodeValues> periodic_temperatures(const ThermalNetwork& network, const NodeValues& guess,
                                              std::span<const ThermalLoad> loads);

/// The heat [W] that flows through links into the nodes of fixed temperature.
double heat_removed(const ThermalNetwork& network, const NodeValues& temperatures, double speed);

}  // namespace fluxfront
