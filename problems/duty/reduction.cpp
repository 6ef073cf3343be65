#include "problems/duty/reduction.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "problems/duty/outermost.hpp"

namespace fluxfront {
namespace {

/// Samples, weighted by their shaft energy.
struct EnergyCluster {
    double energy = 0;
    double torque_sum = 0;
    double speed_sum = 0;
    double duration = 0;

    void add(const DutySample& sample) {
        const double added = std::abs(sample.demand.torque) * sample.demand.speed * sample.duration;
        energy += added;
        torque_sum += added * sample.demand.torque;
        speed_sum += added * sample.demand.speed;
        duration += sample.duration;
    }
    Demand centre() const { return {torque_sum / energy, speed_sum / energy}; }
};

/// The cells of a grid over torque and speed that hold the most energy, as in Hoang 2016, 5.4.2. The first of each
/// direction comes before any second.
std::vector<EnergyCluster> richest_cells(const std::vector<DutySample>& moving, const Demand& most, int count) {
    const double cells = std::max(9.0, std::ceil(2 * std::sqrt(count)));
    std::map<std::tuple<Direction, int, int>, EnergyCluster> grid;
    for (const DutySample& sample : moving) {
        const auto cell = [&](double share) { return static_cast<int>(std::min(share * cells, cells - 1)); };
        grid[{direction_of(sample.demand), cell(std::abs(sample.demand.torque) / most.torque / 2),
              cell(sample.demand.speed / most.speed)}]
            .add(sample);
    }
    std::vector<EnergyCluster> clusters;
    std::ranges::transform(grid, std::back_inserter(clusters), [](const auto& entry) { return entry.second; });
    std::ranges::stable_sort(clusters, std::greater(), &EnergyCluster::energy);
    const auto other = std::ranges::find_if(clusters, [&](const EnergyCluster& cluster) {
        return direction_of(cluster.centre()) != direction_of(clusters.front().centre());
    });
    if (other != clusters.end()) {
        std::rotate(clusters.begin() + 1, other, other + 1);
    }
    clusters.resize(std::min<std::size_t>(clusters.size(), count));
    return clusters;
}

/// Each sample joins the nearest centre of its direction, so that no energy is dropped with the poorer cells.
std::vector<EnergyCluster> regrouped(const std::vector<DutySample>& moving, const Demand& most,
                                     const std::vector<EnergyCluster>& last) {
    std::vector<EnergyCluster> clusters(last.size());
    for (const DutySample& sample : moving) {
        const auto distance = [&](const EnergyCluster& cluster) {
            const Demand centre = cluster.centre();
            return std::pair(direction_of(centre) != direction_of(sample.demand),
                             square((centre.torque - sample.demand.torque) / most.torque) +
                                 square((centre.speed - sample.demand.speed) / most.speed));
        };
        clusters[std::ranges::min_element(last, {}, distance) - last.begin()].add(sample);
    }
    std::erase_if(clusters, [](const EnergyCluster& cluster) { return cluster.energy == 0; });
    return clusters;
}

}  // namespace

std::vector<DutySample> reduced_samples(const std::vector<DutySample>& samples, int count) {
    constexpr int regroupings = 8;
    std::vector<DutySample> moving;
    Demand most;
    double time_left = 0;
    for (const DutySample& sample : samples) {
        time_left += sample.duration;
        if (sample.demand.torque * sample.demand.speed * sample.duration != 0) {
            moving.push_back(sample);
            most = {std::max(most.torque, std::abs(sample.demand.torque)), std::max(most.speed, sample.demand.speed)};
        }
    }
    std::vector<EnergyCluster> clusters = richest_cells(moving, most, count);
    for (int pass = 0; pass < regroupings; ++pass) {
        clusters = regrouped(moving, most, clusters);
    }
    std::vector<DutySample> reduced;
    for (const EnergyCluster& cluster : clusters) {
        const Demand centre = cluster.centre();
        reduced.push_back({0, cluster.energy / std::abs(centre.torque * centre.speed), centre});
        time_left -= reduced.back().duration;
    }
    reduced.push_back({0, std::max(0.0, time_left)});
    for (const std::size_t index :
         outermost_demands(samples, [](const DutySample& sample) { return std::pair(sample.demand, 0.0); })) {
        reduced.push_back({samples[index].time, 0, samples[index].demand});
    }
    return reduced;
}

}  // namespace fluxfront
