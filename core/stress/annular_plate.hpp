#pragma once

namespace fluxfront {

/// The response to a total load of 1 N, for a flexural rigidity of 1 N m.
struct PlateBending {
    double rim_deflection = 0;   ///< m
    double mean_deflection = 0;  ///< m, under the load
    double hub_moment = 0;       ///< N m per m of the hub's edge
};

/// Kirchhoff's plate, clamped at its hub and free at its rim, under an even pressure from `load_radius` to the rim.
PlateBending bend_annular_plate(double hub_radius, double load_radius, double rim_radius, double poisson_ratio);

}  // namespace fluxfront
