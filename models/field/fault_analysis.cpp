#include "models/field/fault_analysis.hpp"

#include <cmath>
#include <limits>
#include <numeric>

#include "core/errors.hpp"

namespace fluxfront {

double current_for_flux(const std::function<FluxOnD(double)>& flux_at, double wanted, double current,
                        double last_step) {
    constexpr int max_steps = 30;
    double too_weak = 0;
    double too_strong = -std::numeric_limits<double>::infinity();
    for (int step = 0; step < max_steps; ++step) {
        const auto [linkage, inductance] = flux_at(current);
        (linkage > wanted ? too_weak : too_strong) = current;
        const double next = current - (linkage - wanted) / inductance;
        if (std::abs(next - current) <= last_step * std::abs(next)) {
            return next;
        }
        current = too_strong < next && next < too_weak ? next : std::midpoint(too_weak, too_strong);
    }
    throw EvaluationFailure("the short-circuit current does not converge");
}

}  // namespace fluxfront
