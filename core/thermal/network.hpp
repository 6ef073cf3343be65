#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace fluxfront {

struct ThermalNode {
    std::string name;
    double capacity = 0;                      ///< J/K; may be zero
    std::optional<double> fixed_temperature;  ///< K, of a coolant or the ambient
};

struct ThermalLink {
    int from = 0;
    int to = 0;
    double conductance = 0;  ///< W/K; may be negative in the T-equivalent of a body with distributed heat
    /// Added to `conductance` where set: convection and radiation [W/K] at a speed [rad/s, not negative] and the two
    /// nodes' temperatures [K].
    std::function<double(double speed, double from_temperature, double to_temperature)> varying;
};

struct ThermalNetwork {
    std::vector<ThermalNode> nodes;
    std::vector<ThermalLink> links;
};

/// Nodes with weights that sum to one: where a loss goes, or what a temperature is made of.
struct NodeWeight {
    int node = 0;
    double weight = 1;
};
using NodeBlend = std::vector<NodeWeight>;

}  // namespace fluxfront
