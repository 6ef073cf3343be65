#pragma once

#include "models/topologies/double_excitation/excitation_body.hpp"

namespace fluxfront {

/// The share of a pole's foot that is left as the neck of its dovetail in the hub. Assumed.
inline constexpr double dovetail_neck_share = 0.6;

/// Nominal stresses [Pa], with no notch factors.
struct ExcitationStresses {
    double neck = 0;       ///< tension, from a pole and one spoke
    double tip = 0;        ///< bending, where it holds half a spoke
    double collector = 0;  ///< hoop, at the shaft
};

/// At a speed [rad/s].
ExcitationStresses excitation_stresses(const ExcitationBody& body, double speed);

RotorStress excitation_rotor_stress(const ExcitationBody& body, double speed);

}  // namespace fluxfront
