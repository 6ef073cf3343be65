#include "core/field2d/steel_table.hpp"

#include <algorithm>

#include "core/constants.hpp"

namespace fluxfront {

SteelTable::SteelTable(const BhCurve& curve, double stacking_factor) {
    const auto flux_density = [&](double h) { return std::lerp(mu0 * h, curve.flux_density(h), stacking_factor); };
    const auto permeability = [&](double h) {
        return std::lerp(mu0, curve.differential_permeability(h), stacking_factor);
    };
    // Newton's method, kept inside a bracket: the slope of B(H) is at least mu0.
    const auto next_field = [&](double low, double wanted) {
        double high = low + step / mu0;
        double h = low;
        for (int i = 0; i < 60; ++i) {
            const double excess = flux_density(h) - wanted;
            if (std::abs(excess) < 1e-10) {
                break;
            }
            (excess > 0 ? high : low) = h;
            h -= excess / permeability(h);
            if (!(h > low && h <= high)) {
                h = (low + high) / 2;
            }
        }
        return h;
    };
    double start = 0;
    for (int i = 1; i <= intervals; ++i) {
        const double end = next_field(start, i * step);
        const double rise = end - start;
        // Slopes under three times the chord's keep a cubic monotonic (Fritsch and Carlson).
        const double first_slope = std::min(step / permeability(start), 2.9 * rise);
        const double last_slope = std::min(step / permeability(end), 2.9 * rise);
        cubics_.push_back(
            Cubic{start, first_slope, 3 * rise - 2 * first_slope - last_slope, first_slope + last_slope - 2 * rise});
        start = end;
    }
    cubics_.push_back(Cubic{start, step / mu0, 0, 0});
}

}  // namespace fluxfront
