#include "core/thermal/relaxation.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {

void Relaxation::advance(std::vector<double>& x, const std::vector<double>& image) {
    constexpr double least_factor = 0.1;
    constexpr double greatest_factor = 4;
    // On the verge of a runaway the residual is small and hardly changes, so after many steps the iteration takes large
    // ones.
    constexpr int usual_steps = 8;
    constexpr double stride = 10;  // K
    constexpr int steps_before_bisection = 60;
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
    const double striding_factor = steps_ < usual_steps ? 0 : stride / largest;
    if (projection > 0) {
        factor_ = std::clamp(factor_ * projection / norm, least_factor, std::max(greatest_factor, striding_factor));
    } else {
        // The first step, or a growing residual, for which the secant would point at an unstable state.
        factor_ = std::max(1.0, striding_factor);
    }
    if (++steps_ > steps_before_bisection) {
        longest_step_ = agreement < 0 ? last_step_ / 2 : 1.2 * longest_step_;
    }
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
