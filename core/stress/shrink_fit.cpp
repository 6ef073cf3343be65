#include "core/stress/shrink_fit.hpp"

#include <algorithm>

#include "core/stress/ring.hpp"

namespace fluxfront {

ShrinkFit::Stresses ShrinkFit::at(double speed, double interference) const {
    const double spin = core->density * square(speed);
    const auto in_core = [&](double pressure) {
        return bore > 0 ? ring_hoop_stress({bore, joint, 0, pressure}, *core, speed)
                        : spin * (3 + core->poisson_ratio) * square(joint) / 8 - pressure;
    };
    if (outside <= joint) {
        return {in_core(0)};
    }
    const auto in_sleeve = [&](double pressure) {
        return ring_hoop_stress({joint, outside, pressure}, *sleeve, speed);
    };
    // By how much the sleeve's hoop strain exceeds the core's at the joint.
    const auto parting = [&](double pressure) {
        const double at_rim =
            spin * ((1 - core->poisson_ratio) * square(joint) + (3 + core->poisson_ratio) * square(bore)) / 4 -
            pressure * (square(joint) + square(bore)) / (square(joint) - square(bore));
        return (in_sleeve(pressure) + sleeve->poisson_ratio * pressure) / sleeve->youngs_modulus -
               (at_rim + core->poisson_ratio * pressure) / core->youngs_modulus;
    };
    constexpr double some = 1e6;  // Pa
    const double pressure = std::max(0.0, some * (interference / joint - parting(0)) / (parting(some) - parting(0)));
    return {in_core(pressure), in_sleeve(pressure), pressure};
}

}  // namespace fluxfront
