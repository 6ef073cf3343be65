#include "optimizers/search/convergence.hpp"

#include <algorithm>
#include <cmath>

#include "optimizers/archive/hypervolume.hpp"

namespace fluxfront {

void FrontLog::add(std::size_t designs, std::span<const double> objectives) {
    moments_.push_back(designs);
    objectives_.insert(objectives_.end(), objectives.begin(), objectives.end());
}

double FrontLog::gain_since(std::size_t designs, std::span<const FrontPoint> front) const {
    const FrontScale scale(front);
    const std::size_t dimension = scale.ideal.size();
    const Rays rays(dimension, 1024 / Rays::block);
    std::vector<float> reaches(rays.size());
    std::vector<float> depths(dimension);
    std::size_t next = 0;
    const auto volume_until = [&](std::size_t moment) {
        for (; next < moments_.size() && moments_[next] <= moment; ++next) {
            for (std::size_t k = 0; k < dimension; ++k) {
                depths[k] = static_cast<float>(scale.depth_of(objectives_[next * dimension + k], k));
            }
            rays.extend(reaches, depths);
        }
        return rays.volume(reaches);
    };
    const double before = volume_until(designs);
    return 1 - before / volume_until(moments_.back());
}

bool has_grown_by(double share, std::size_t before, std::size_t now) {
    const auto step_of = [&](std::size_t count) {
        return std::floor(std::log1p(static_cast<double>(count)) / std::log1p(share));
    };
    return step_of(now) > step_of(before);
}

}  // namespace fluxfront
