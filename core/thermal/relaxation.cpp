#include "core/thermal/relaxation.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {

void Relaxation::advance(std::vector<double>& x, const std::vector<double>& image) {
    constexpr double least_factor = 0.1;
    constexpr double usual_greatest_factor = 4;
    constexpr int patience = 3;  // growths, or reversals, that an ordinary iteration may have
    last_residual_.resize(x.size());
    double projection = 0;
    double norm = 0;
    double agreement = 0;
    double largest = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        const double residual = image[i] - x[i];
        const double change = residual - last_residual_[i];
        projection -= last_residual_[i] * change;
        norm += change * change;
        agreement += last_residual_[i] * residual;
        largest = std::max(largest, std::abs(residual));
        last_residual_[i] = residual;
    }
    if (projection > 0) {
        growths_ = 0;
        factor_ = std::clamp(factor_ * projection / norm, least_factor, std::max(usual_greatest_factor, 2 * factor_));
    } else {
        // The first step, or a growing residual, for which the secant would point at an unstable state. On the verge of
        // a runaway it grows very slowly, so the steps lengthen.
        factor_ = ++growths_ > patience ? 2 * std::max(factor_, 1.0) : 1;
    }
    longest_step_ = agreement < 0 && ++reversals_ > patience ? last_step_ / 2 : 1.2 * longest_step_;
    factor_ = std::min(factor_, longest_step_ / largest);
    last_step_ = factor_ * largest;
    for (std::size_t i = 0; i < x.size(); ++i) {
        x[i] += factor_ * last_residual_[i];
    }
}

double largest_difference(std::span<const double> a, std::span<const double> b) {
    double largest = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        largest = std::max(largest, std::abs(a[i] - b[i]));
    }
    return largest;
}

}  // namespace fluxfront
