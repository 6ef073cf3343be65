#include "models/topologies/reluctance/barrier_rules.hpp"

#include <cmath>
#include <numeric>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

void scale_to_sum(std::vector<double>& values, double sum) {
    const double factor = sum / std::accumulate(values.begin(), values.end(), 0.0);
    for (double& value : values) {
        value *= factor;
    }
}

}  // namespace

LayerStack stack_layers(std::span<const double> angles, double insulation_ratio, double depth) {
    std::vector<double> edges = {0};
    edges.insert(edges.end(), angles.begin(), angles.end());
    edges.push_back(pi / 2);
    // The mean, over an island, of the MMF wave that drives flux across the barriers. The last carrier takes none.
    const auto potential = [&](std::size_t j) {
        return j == angles.size() ? 0 : (std::sin(edges[j + 1]) - std::sin(edges[j])) / (edges[j + 1] - edges[j]);
    };
    LayerStack stack;
    for (std::size_t j = 0; j <= angles.size(); ++j) {
        stack.carriers.push_back((std::cos(edges[j]) - std::cos(edges[j + 1])) / (edges[j + 1] - edges[j]));
        if (j < angles.size()) {
            stack.barriers.push_back((potential(j) - potential(j + 1)) * std::sqrt(angles[j]));
        }
    }
    scale_to_sum(stack.barriers, insulation_ratio * depth);
    scale_to_sum(stack.carriers, (1 - insulation_ratio) * depth);
    return stack;
}

double lens_pull(double radius, double angle, double insulation_ratio, double spin) {
    return (1 - insulation_ratio) * spin * std::pow(radius, 3) * (2 * angle - std::sin(2 * angle)) * std::cos(angle);
}

}  // namespace fluxfront
