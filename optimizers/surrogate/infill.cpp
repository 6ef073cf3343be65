#include "optimizers/surrogate/infill.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <queue>

#include "optimizers/archive/archive.hpp"
#include "optimizers/surrogate/samples.hpp"

namespace fluxfront {
namespace {

/// Of the front that would be, if the likely candidates were as predicted. So a candidate beyond the ends counts.
FrontScale expected_scale(std::span<const Prediction> candidates, std::span<const FrontPoint> front) {
    const double likely = std::log(0.2);
    DominanceTree joint;
    const auto add = [&](const std::vector<double>& objectives) {
        if (!joint.covers(objectives)) {
            joint.insert({objectives});
        }
    };
    for (const FrontPoint& point : front) {
        add(point.objectives);
    }
    for (const Prediction& candidate : candidates) {
        if (candidate.log_chance > likely) {
            add(candidate.objectives);
        }
    }
    return FrontScale(joint.points());
}

/// The expected hypervolume of the front and a growing batch, by Monte Carlo. Each ray is also one draw of the models'
/// errors and of feasibility. All candidates share the draws, so a copy of a chosen one adds nothing.
class ExpectedVolume {
public:
    ExpectedVolume(FrontScale scale, std::span<const FrontPoint> front, Random& random)
        : scale_(std::move(scale)),
          rays_(scale_.ideal.size(), 2048 / Rays::block, 1 + random_index(random, 1 << 16)),
          of_front_(rays_.size()),
          trial_(rays_.size()) {
        std::normal_distribution<float> normal(0, 1.5F);  // the models underrate their errors away from the samples
        noise_.resize(rays_.size() * rays_.dimension());
        std::ranges::generate(noise_, [&] { return normal(random); });
        for (const FrontPoint& point : front) {
            rays_.extend(of_front_, depths_of(point.objectives));
        }
        forget_batch();
    }

    void forget_batch() {
        reaches_ = of_front_;
        volume_ = rays_.volume(reaches_);
    }

    double gain_of(const Prediction& candidate) {
        trial_ = reaches_;
        std::vector<float> spreads(rays_.dimension());
        std::ranges::transform(candidate.deviations, scale_.range, spreads.begin(), std::divides());
        rays_.extend(trial_, depths_of(candidate.objectives), spreads, noise_);
        // It is feasible in the first draws. Any first part of a Halton sequence is evenly spread.
        const auto feasible = std::lround(std::exp(candidate.log_chance) * static_cast<double>(rays_.size()));
        std::copy(reaches_.begin() + feasible, reaches_.end(), trial_.begin() + feasible);
        return rays_.volume(trial_) - volume_;
    }

    void add(const Prediction& candidate) {
        gain_of(candidate);
        reaches_ = trial_;
        volume_ = rays_.volume(reaches_);
    }

private:
    std::vector<float> depths_of(const std::vector<double>& objectives) const {
        std::vector<float> depths(objectives.size());
        for (std::size_t k = 0; k < depths.size(); ++k) {
            depths[k] = static_cast<float>(scale_.depth_of(objectives[k], k));
        }
        return depths;
    }

    FrontScale scale_;
    Rays rays_;
    std::vector<float> noise_;
    std::vector<float> of_front_, reaches_, trial_;
    double volume_ = 0;
};

/// Greedily. A candidate's gain only falls as the batch grows, so an earlier gain is a bound, and few are computed
/// again.
std::vector<std::size_t> most_gaining(std::span<const Prediction> candidates, ExpectedVolume volume, std::size_t count,
                                      int most_rounds) {
    std::vector<std::pair<double, std::size_t>> gaining;
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        if (const double gain = volume.gain_of(candidates[i]); gain > 0) {
            gaining.emplace_back(gain, i);
        }
    }
    std::vector<std::size_t> batch;
    std::vector<bool> chosen(candidates.size());
    for (int round = 0; round < most_rounds && batch.size() < count; ++round) {
        volume.forget_batch();
        std::priority_queue bounds(gaining.begin(), gaining.end());
        while (!bounds.empty() && batch.size() < count) {
            const std::size_t i = bounds.top().second;
            bounds.pop();
            const double gain = volume.gain_of(candidates[i]);
            if (gain > 0 && !bounds.empty() && gain < bounds.top().first) {
                bounds.emplace(gain, i);
            } else if (gain > 0) {
                volume.add(candidates[i]);
                batch.push_back(i);
                chosen[i] = true;
            }
        }
        std::erase_if(gaining, [&](const auto& entry) { return chosen[entry.second]; });
    }
    return batch;
}

/// Takes the candidates from the nearest to feasible on, and passes over those close to one in the batch. What counts
/// as close shrinks until the batch is full.
void fill_with_nearest(std::span<const Variable> variables, std::span<const Prediction> candidates, std::size_t count,
                       std::vector<std::size_t>& batch) {
    std::vector<std::size_t> order(candidates.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(
        order, {}, [&](std::size_t i) { return std::pair(candidates[i].violation, -candidates[i].log_chance); });
    std::vector<const DesignVector*> designs(candidates.size());
    std::ranges::transform(candidates, designs.begin(), [](const Prediction& one) { return &one.design; });
    const Eigen::MatrixXd points = coordinates_of(variables, designs);
    for (const double close : {0.2, 0.05, 0.0}) {
        for (const std::size_t i : order) {
            const auto crowds = [&](std::size_t j) { return i == j || (points.col(i) - points.col(j)).norm() < close; };
            if (batch.size() < count && std::ranges::none_of(batch, crowds)) {
                batch.push_back(i);
            }
        }
    }
}

}  // namespace

std::vector<std::size_t> gaining_batch(std::span<const Prediction> candidates, std::span<const FrontPoint> front,
                                       std::size_t count, Random& random, int rounds) {
    FrontScale scale = expected_scale(candidates, front);
    return scale.ideal.empty()
               ? std::vector<std::size_t>()
               : most_gaining(candidates, ExpectedVolume(std::move(scale), front, random), count, rounds);
}

std::vector<std::size_t> infill_batch(std::span<const Variable> variables, std::span<const Prediction> candidates,
                                      std::span<const FrontPoint> front, std::size_t count, Random& random) {
    constexpr int rounds = 16;
    std::vector<std::size_t> batch = gaining_batch(candidates, front, count, random, rounds);
    if (batch.size() < count) {
        fill_with_nearest(variables, candidates, count, batch);
    }
    return batch;
}

}  // namespace fluxfront
