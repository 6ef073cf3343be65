#pragma once

#include "models/double_excitation/hybrid_body.hpp"

namespace fluxfront {

/// The share of a pole's foot that is left as the neck of its dovetail in the hub. Assumed.
inline constexpr double dovetail_neck_share = 0.6;

/// Nominal stresses [Pa], with no notch factors.
struct HybridStresses {
    double neck = 0;       ///< tension, from a pole and one spoke
    double tip = 0;        ///< bending, where it holds half a spoke
    double collector = 0;  ///< hoop, at the shaft
};

/// At a speed [rad/s].
HybridStresses hybrid_stresses(const HybridBody& body, double speed);

RotorStress hybrid_rotor_stress(const HybridBody& body, double speed);

}  // namespace fluxfront
