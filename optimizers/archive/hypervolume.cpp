#include "optimizers/archive/hypervolume.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include <pagmo/utils/discrepancy.hpp>
#include <pagmo/utils/hypervolume.hpp>

namespace fluxfront {
namespace {

constexpr std::size_t direction_count = 8192;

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

void VolumeEstimate::add(std::span<const double> point) {
    if (!is_inside(point, reference_)) {
        return;
    }
    if (reaches_.empty()) {
        lay_directions(point);
    }
    std::array<float, direction_count> reach{};
    reach.fill(std::numeric_limits<float>::max());
    for (std::size_t k = 0; k < point.size(); ++k) {
        const auto depth = static_cast<float>((reference_[k] - point[k]) / scale_[k]);
        const float* inverse = &inverse_directions_[k * direction_count];
        for (std::size_t d = 0; d < direction_count; ++d) {
            reach[d] = std::min(reach[d], depth * inverse[d]);
        }
    }
    for (std::size_t d = 0; d < direction_count; ++d) {
        reach[d] = std::max(reach[d], reaches_[d]);
    }
    std::ranges::copy(reach, reaches_.begin());
}

double VolumeEstimate::volume() const {
    double sum = 0;
    for (const double reach : reaches_) {
        double power = 1;
        for (std::size_t k = 0; k < reference_.size(); ++k) {
            power *= reach;
        }
        sum += power;
    }
    return box_ * sum / direction_count;
}

/// The directions point at the far faces of a unit cube. Each stands for an equal part of it, which scales with the
/// reach to the power of the dimension.
void VolumeEstimate::lay_directions(std::span<const double> first_point) {
    const std::size_t dimension = reference_.size();
    box_ = 1;
    for (std::size_t k = 0; k < dimension; ++k) {
        scale_.push_back(reference_[k] - first_point[k]);
        box_ *= scale_[k];
    }
    reaches_.assign(direction_count, 0);
    inverse_directions_.assign(dimension * direction_count, 1);
    pagmo::halton sequence(static_cast<unsigned>(dimension - 1), 1);
    std::vector<double> on_face;
    for (std::size_t d = 0; d < direction_count; ++d) {
        const std::size_t face = d % dimension;
        on_face = face == 0 ? sequence() : on_face;
        for (std::size_t k = 1; k < dimension; ++k) {
            inverse_directions_[(face + k) % dimension * direction_count + d] = static_cast<float>(1 / on_face[k - 1]);
        }
    }
}

}  // namespace fluxfront
