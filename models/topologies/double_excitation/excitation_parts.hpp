#pragma once

#include "models/topologies/double_excitation/excitation_body.hpp"

namespace fluxfront {

/// Adds the outer yoke, end shields, collectors, side magnets and field coils to the properties of the laminated part.
void add_excitation_parts(const ExcitationBody& body, MachineProperties& properties);

/// The radial machine's network, with the field coils and the collectors.
ThermalModel excitation_thermal_model(const ExcitationBody& body, const Parameters& cooling);

/// A section through the axis, which runs along x. Its upper half cuts a north pole, and its lower half a south pole.
std::vector<Shape> excitation_axial_section(const ExcitationBody& body);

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
