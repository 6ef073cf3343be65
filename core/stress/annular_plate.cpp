#include "core/stress/annular_plate.hpp"

#include <algorithm>
#include <cmath>

#include "core/constants.hpp"

namespace fluxfront {

/// The sum of both curvatures falls outwards by the shear. Its value at the hub is what leaves the rim without a
/// moment.
PlateBending bend_annular_plate(double hub_radius, double load_radius, double rim_radius, double poisson_ratio) {
    constexpr int steps = 400;
    const auto load_beyond = [&](double radius) {
        return std::min(1.0, (square(rim_radius) - square(radius)) / (square(rim_radius) - square(load_radius)));
    };
    const auto integrate = [&](double hub_curvature) {
        PlateBending bending{.hub_moment = hub_curvature};
        double curvature = hub_curvature;
        double slope = 0;
        for (int step = 0; step < steps; ++step) {
            const double from = hub_radius * std::pow(rim_radius / hub_radius, 1.0 * step / steps);
            const double to = hub_radius * std::pow(rim_radius / hub_radius, (step + 1.0) / steps);
            const double middle = (from + to) / 2;
            const double fall = load_beyond(middle) / (2 * pi) * std::log(to / from);
            const double next_slope = (from * slope + (curvature - fall / 2) * middle * (to - from)) / to;
            const double rise = (slope + next_slope) / 2 * (to - from);
            bending.mean_deflection += rise * load_beyond(middle);
            bending.rim_deflection += rise;
            curvature -= fall;
            slope = next_slope;
        }
        return std::pair(bending, curvature - (1 - poisson_ratio) * slope / rim_radius);
    };
    const double rim_moment = integrate(0).second;
    return integrate(rim_moment / (rim_moment - integrate(1).second)).first;
}

}  // namespace fluxfront
