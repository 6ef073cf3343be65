#pragma once

#include "core/constants.hpp"
#include "core/geometry/quadratic_triangle.hpp"

namespace fluxfront {

using IntegrationPoints = std::array<IntegrationPoint, 3>;

/// Lame's constants [Pa] in plane stress.
struct SheetElasticity {
    SheetElasticity(double youngs_modulus, double poisson_ratio)
        : lambda(youngs_modulus * poisson_ratio / (1 - square(poisson_ratio))),
          shear(youngs_modulus / (2 * (1 + poisson_ratio))) {}

    /// The force on node i of an element when its node j moves by `motion`.
    Point force(const IntegrationPoints& points, int i, int j, Point motion) const {
        Point sum;
        for (const auto& [weight, at] : points) {
            sum = sum + weight * ((lambda * dot(at[j], motion)) * at[i] + (shear * dot(at[i], at[j])) * motion +
                                  (shear * dot(at[i], motion)) * at[j]);
        }
        return sum;
    }

    double lambda;
    double shear;
};

}  // namespace fluxfront
