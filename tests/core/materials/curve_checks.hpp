#pragma once

#include <cmath>

#include <gtest/gtest.h>

#include "core/constants.hpp"
#include "core/materials/bh_curve.hpp"

namespace fluxfront::test {

inline double saturation_polarization(const BhCurve& curve) {
    return curve.flux_density(1e8) - mu0 * 1e8;
}

/// All that BhCurve promises.
inline void expect_physical(const BhCurve& curve) {
    EXPECT_EQ(curve.flux_density(0), 0);
    EXPECT_GT(curve.differential_permeability(0), mu0);
    double previous = 0;
    for (int step = 0; step <= 800; ++step) {
        const double field = std::pow(10, -1 + step / 100.0);
        const double slope = curve.differential_permeability(field);
        const double secant = (curve.flux_density(field * (1 + 1e-7)) - curve.flux_density(field)) / (field * 1e-7);
        ASSERT_GT(curve.flux_density(field), previous) << field;
        ASSERT_GE(slope, mu0) << field;
        ASSERT_NEAR(secant / slope, 1, 1e-3) << field;
        previous = curve.flux_density(field);
    }
    EXPECT_NEAR(curve.differential_permeability(2e6) / mu0, 1, 0.005);
}

}  // namespace fluxfront::test
