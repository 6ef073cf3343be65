#pragma once

#include <algorithm>
#include <numeric>
#include <tuple>
#include <vector>

#include "problems/control/controller.hpp"

namespace fluxfront {

/// The indices of the samples that no other one in their direction exceeds in both torque and speed: only these can be
/// the hardest to meet. `describe` gives a sample's demand, and a number of which the highest wins among equal demands.
template <class Sample, class Describe>
std::vector<std::size_t> outermost_demands(const std::vector<Sample>& samples, const Describe& describe) {
    std::vector<std::size_t> by_speed(samples.size());
    std::iota(by_speed.begin(), by_speed.end(), 0);
    std::ranges::sort(by_speed, std::greater(), [&](std::size_t index) {
        const auto [demand, rank] = describe(samples[index]);
        return std::tuple(demand.speed, std::abs(demand.torque), rank);
    });
    std::vector<std::size_t> outermost;
    double motoring = -1;
    double generating = -1;
    for (const std::size_t index : by_speed) {
        const Demand demand = describe(samples[index]).first;
        double& highest = direction_of(demand) == Direction::motoring ? motoring : generating;
        if (std::abs(demand.torque) > highest) {
            highest = std::abs(demand.torque);
            outermost.push_back(index);
        }
    }
    return outermost;
}

}  // namespace fluxfront
