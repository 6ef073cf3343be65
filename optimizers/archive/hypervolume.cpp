#include "optimizers/archive/hypervolume.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numeric>

#include <pagmo/utils/discrepancy.hpp>
#include <pagmo/utils/hypervolume.hpp>

namespace fluxfront {
namespace {

bool is_inside(std::span<const double> point, std::span<const double> reference) {
    return std::ranges::equal(point, reference, std::less());
}

}  // namespace

double dominated_volume(std::vector<std::vector<double>> points, const std::vector<double>& reference) {
    std::erase_if(points, [&](const auto& point) { return !is_inside(point, reference); });
    if (points.empty()) {
        return 0;
    }
    return reference.size() == 1 ? reference[0] - std::ranges::min(points)[0]
                                 : pagmo::hypervolume(points).compute(reference);
}

FrontScale::FrontScale(std::span<const FrontPoint> front) {
    std::vector<double> nadir;
    for (const FrontPoint& point : front) {
        widen_bounds(ideal, nadir, point.objectives);
    }
    for (std::size_t k = 0; k < ideal.size(); ++k) {
        range.push_back(nadir[k] > ideal[k] ? nadir[k] - ideal[k] : ideal[k] != 0 ? std::abs(ideal[k]) : 1);
    }
}

Rays::Rays(std::size_t dimension, std::size_t blocks, unsigned first)
    : dimension_(dimension), size_(blocks * block), inverse_directions_(dimension * size_, 1) {
    if (dimension == 1) {
        return;
    }
    pagmo::halton sequence(static_cast<unsigned>(dimension - 1), first);
    std::vector<double> on_face;
    for (std::size_t ray = 0; ray < size_; ++ray) {
        const std::size_t face = ray % dimension;
        on_face = face == 0 ? sequence() : on_face;
        for (std::size_t k = 1; k < dimension; ++k) {
            inverse_directions_[(face + k) % dimension * size_ + ray] = static_cast<float>(1 / on_face[k - 1]);
        }
    }
}

void Rays::extend(std::span<float> reaches, std::span<const float> depths, std::span<const float> spreads,
                  std::span<const float> noise) const {
    static constexpr std::array<float, block> silence{};
    for (std::size_t first = 0; first < size_; first += block) {
        std::array<float, block> reach{};
        reach.fill(std::numeric_limits<float>::max());
        for (std::size_t k = 0; k < dimension_; ++k) {
            const float* inverse = &inverse_directions_[k * size_ + first];
            const float* draws = noise.empty() ? silence.data() : &noise[k * size_ + first];
            const float depth = depths[k];
            const float spread = noise.empty() ? 0 : spreads[k];
            for (std::size_t i = 0; i < block; ++i) {
                reach[i] = std::min(reach[i], (depth + spread * draws[i]) * inverse[i]);
            }
        }
        for (std::size_t i = 0; i < block; ++i) {
            reach[i] = std::max(reach[i], reaches[first + i]);
        }
        std::ranges::copy(reach, &reaches[first]);
    }
}

/// Each ray stands for an equal part of the cube, which scales with the reach to the power of the dimension.
double Rays::volume(std::span<const float> reaches) const {
    std::array<double, block> sums{};
    for (std::size_t first = 0; first < size_; first += block) {
        std::array<double, block> powers{};
        powers.fill(1);
        for (std::size_t k = 0; k < dimension_; ++k) {
            for (std::size_t i = 0; i < block; ++i) {
                powers[i] *= reaches[first + i];
            }
        }
        for (std::size_t i = 0; i < block; ++i) {
            sums[i] += powers[i];
        }
    }
    return std::accumulate(sums.begin(), sums.end(), 0.0) / static_cast<double>(size_);
}

void VolumeEstimate::add(std::span<const double> point) {
    constexpr std::size_t blocks = 8192 / Rays::block;
    if (!is_inside(point, reference_)) {
        return;
    }
    if (!rays_) {
        std::ranges::transform(reference_, point, std::back_inserter(sides_), std::minus());
        reaches_.resize(rays_.emplace(point.size(), blocks).size());
    }
    std::vector<float> depths(point.size());
    for (std::size_t k = 0; k < point.size(); ++k) {
        depths[k] = static_cast<float>((reference_[k] - point[k]) / sides_[k]);
    }
    rays_->extend(reaches_, depths);
}

double VolumeEstimate::volume() const {
    return rays_ ? std::accumulate(sides_.begin(), sides_.end(), rays_->volume(reaches_), std::multiplies()) : 0;
}

}  // namespace fluxfront
