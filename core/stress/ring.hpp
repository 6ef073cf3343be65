#pragma once

#include "core/materials/materials.hpp"

namespace fluxfront {

/// A plain ring in plane stress. Pressures [Pa] push on its faces; a negative one pulls.
struct LoadedRing {
    double inner_radius = 0;
    double outer_radius = 0;
    double inner_pressure = 0;
    double outer_pressure = 0;
};

/// The hoop stress [Pa] at the inner face, where it is highest, at a speed [rad/s]: Lame's solution plus that of the
/// spinning disc (Timoshenko and Goodier).
inline double ring_hoop_stress(const LoadedRing& ring, const Material& material, double speed) {
    const double inner = square(ring.inner_radius);
    const double outer = square(ring.outer_radius);
    const double poisson = material.poisson_ratio;
    return (ring.inner_pressure * (outer + inner) - 2 * ring.outer_pressure * outer) / (outer - inner) +
           material.density * square(speed) * ((3 + poisson) * outer + (1 - poisson) * inner) / 4;
}

}  // namespace fluxfront
