#include "core/thermal/relaxation.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {

void Relaxation::advance(std::vector<double>& x, const std::vector<double>& image) {
    constexpr double least_factor = 0.1;
    constexpr double greatest_factor = 4;
    last_residual_.resize(x.size());
    double projection = 0;
    double norm = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        const double residual = image[i] - x[i];
        const double change = residual - last_residual_[i];
        projection -= last_residual_[i] * change;
        norm += change * change;
        last_residual_[i] = residual;
    }
    if (projection > 0) {
        factor_ = std::clamp(factor_ * projection / norm, least_factor, greatest_factor);
    } else {
        factor_ = 1;  // the first step, or a growing residual, for which the secant would point at an unstable state
    }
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
