#include "optimizers/algorithms/ranking.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include <pagmo/utils/multi_objective.hpp>

#include "optimizers/archive/dominance_tree.hpp"

namespace fluxfront {
namespace {

/// Of each point among those of its rank.
std::vector<double> crowding_distances(const std::vector<std::vector<double>>& points,
                                       const std::vector<std::size_t>& ranks) {
    std::vector<std::vector<std::vector<double>>> fronts(std::ranges::max(ranks) + 1);
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < points.size(); ++i) {
        places.push_back(fronts[ranks[i]].size());
        fronts[ranks[i]].push_back(points[i]);
    }
    std::vector<std::vector<double>> by_rank(fronts.size());
    std::ranges::transform(fronts, by_rank.begin(), [](const auto& front) {
        return front.size() > 1 ? pagmo::crowding_distance(front) : std::vector<double>(1);
    });
    std::vector<double> distances(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double distance = by_rank[ranks[i]][places[i]];
        distances[i] = std::isnan(distance) ? INFINITY : distance;  // an objective does not vary in this rank
    }
    return distances;
}

}  // namespace

// The efficient non-dominated sort with binary search (Zhang et al. 2015). pagmo's lists every pair of points, which
// takes a gigabyte for 20,000. In lexical order a point follows all that dominate it.
std::vector<std::size_t> dominance_ranks(const std::vector<std::vector<double>>& points) {
    std::vector<std::size_t> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, [&](std::size_t a, std::size_t b) { return points[a] < points[b]; });
    std::vector<std::size_t> ranks(points.size());
    std::vector<DominanceTree> fronts;
    for (std::size_t k = 0; k < order.size(); ++k) {
        const std::vector<double>& point = points[order[k]];
        if (k > 0 && point == points[order[k - 1]]) {
            ranks[order[k]] = ranks[order[k - 1]];
            continue;
        }
        const auto own =
            std::ranges::partition_point(fronts, [&](const DominanceTree& front) { return front.covers(point); });
        ranks[order[k]] = own - fronts.begin();
        (own == fronts.end() ? fronts.emplace_back() : *own).insert({point});
    }
    return ranks;
}

std::vector<std::size_t> rank_by_fitness(std::span<const Fitness> fitnesses) {
    std::vector<std::size_t> order(fitnesses.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(
        order, {}, [&](std::size_t i) { return std::pair(fitnesses[i].shortfall, fitnesses[i].objectives[0]); });
    std::vector<pagmo::vector_double> feasible;
    for (const std::size_t i : order) {
        if (fitnesses[i].shortfall.none()) {
            feasible.push_back(fitnesses[i].objectives);
        }
    }
    if (feasible.size() > 1 && feasible[0].size() > 1) {
        const std::vector<std::size_t> ranks = dominance_ranks(feasible);
        const std::vector<double> distances = crowding_distances(feasible, ranks);
        std::vector<std::size_t> places(feasible.size());
        std::iota(places.begin(), places.end(), 0);
        std::ranges::sort(places, {}, [&](std::size_t i) { return std::pair(ranks[i], -distances[i]); });
        const std::vector<std::size_t> by_first_objective = order;
        std::ranges::transform(places, order.begin(), [&](std::size_t i) { return by_first_objective[i]; });
    }
    return order;
}

}  // namespace fluxfront
