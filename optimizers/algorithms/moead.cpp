// MOEA/D with differential steps (Li and Zhang 2009), a generation at a time so that its children run in parallel.
// Each place has a weighting of the objectives, and holds the best design for it. The lesser shortfall wins first.

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include <pagmo/utils/multi_objective.hpp>

#include "core/constants.hpp"
#include "core/stop_signal.hpp"
#include "optimizers/algorithms/variation.hpp"
#include "optimizers/archive/dominance_tree.hpp"

namespace fluxfront {
namespace {

using Weights = std::vector<std::vector<double>>;

Weights weights_for(std::size_t objectives, std::size_t count) {
    if (objectives == 1) {
        return Weights(count, {1.0});
    }
    std::mt19937 unused;  // neither method draws from it
    Weights weights = pagmo::decomposition_weights(objectives, std::max(count, objectives),
                                                   objectives == 2 ? "grid" : "low discrepancy", unused);
    weights.resize(count);
    return weights;
}

/// The other weightings that are nearest to one, the nearest first.
std::vector<std::size_t> neighbours_of(std::size_t place, const Weights& weights) {
    std::vector<std::pair<double, std::size_t>> others;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        if (i != place) {
            others.emplace_back(std::transform_reduce(weights[i].begin(), weights[i].end(), weights[place].begin(), 0.0,
                                                      std::plus(), [](double a, double b) { return square(a - b); }),
                                i);
        }
    }
    std::vector<std::size_t> nearest(std::min(others.size(), std::clamp<std::size_t>(weights.size() / 5, 4, 20)));
    const auto end = others.begin() + std::ssize(nearest);
    std::ranges::nth_element(others, end);
    std::sort(others.begin(), end);
    std::transform(others.begin(), end, nearest.begin(), [](const auto& other) { return other.second; });
    return nearest;
}

/// The weighted distance from the ideal point (Tchebycheff), with objectives scaled to the ranges in a population.
class Scalarization {
public:
    explicit Scalarization(const Members& population) {
        for (const Member& member : undominated_members(population)) {
            if (member.fitness.shortfall.none()) {
                widen_bounds(ideal_, nadir_, member.fitness.objectives);
            }
        }
    }

    std::pair<Shortfall, double> of(const Fitness& fitness, const std::vector<double>& weight) const {
        constexpr double least_weight = 1e-4;  // with none, a place would accept dominated designs
        double distance = 0;
        for (std::size_t k = 0; k < ideal_.size(); ++k) {
            const double range = nadir_[k] > ideal_[k] ? nadir_[k] - ideal_[k]
                                 : ideal_[k] != 0      ? std::abs(ideal_[k])
                                                       : 1;
            distance =
                std::max(distance, std::max(weight[k], least_weight) * (fitness.objectives[k] - ideal_[k]) / range);
        }
        return {fitness.shortfall, distance};
    }

private:
    std::vector<double> ideal_, nadir_;
};

class Moead final : public Algorithm {
public:
    Moead(const IslandContext& context, const Members& members)
        : Algorithm(context, members),
          weights_(weights_for(context.problem.objectives().size(), context.settings.population)),
          neighbours_(weights_.size()) {}

    std::optional<Member> child(std::size_t place, Random& random) const override {
        constexpr double local_share = 0.9;
        constexpr double crossover = 0.9;
        if (neighbours_[place].empty()) {
            neighbours_[place] = neighbours_of(place, weights_);
        }
        const bool local = random_share(random) < local_share;
        const auto mate = [&]() -> const DesignVector& {
            const std::size_t i =
                local ? neighbours_[place][random_index(random, neighbours_[place].size())] : random();
            return members()[i % members().size()].design;
        };
        const DesignVector& own = members()[place % members().size()].design;
        const DifferentialStep step{own, mate(), mate(), 0.5};
        return Member{mutated(variables(), stepped(variables(), own, step, crossover, random), random)};
    }

    /// A candidate is offered to the places in random order, and takes two at most, so that diversity lasts.
    Members admit(const Members& candidates, Random& random) const override {
        constexpr int most_places = 2;
        Members pool = members();
        pool.insert(pool.end(), candidates.begin(), candidates.end());
        const Scalarization cost(pool);
        pool.resize(std::min(pool.size(), weights_.size()));
        std::vector<std::size_t> places(pool.size());
        std::iota(places.begin(), places.end(), 0);
        for (const Member& candidate : candidates) {
            throw_if_stopped();  // this loop is quadratic in the population
            std::shuffle(places.begin(), places.end(), random);
            int taken = 0;
            for (const std::size_t i : places) {
                if (taken < most_places &&
                    cost.of(candidate.fitness, weights_[i]) < cost.of(pool[i].fitness, weights_[i])) {
                    pool[i] = candidate;
                    ++taken;
                }
            }
        }
        return pool;
    }

private:
    Weights weights_;
    mutable std::vector<std::vector<std::size_t>> neighbours_;  // found place by place, so that a stop need not wait
};

}  // namespace

std::unique_ptr<Algorithm> make_moead(const IslandContext& context, const Members& members) {
    return std::make_unique<Moead>(context, members);
}

}  // namespace fluxfront
