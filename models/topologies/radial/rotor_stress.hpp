#pragma once

#include "core/stress/spinning_cell.hpp"
#include "models/machine/machine.hpp"
#include "models/topologies/radial/radial_body.hpp"

namespace fluxfront {

/// The tension [Pa] that a glued joint may carry. Assumed: hot, aged epoxy, with a margin for peeling.
inline constexpr double magnet_bond_strength = 3e6;

/// Stresses [Pa] in a rotor with surface magnets.
struct SurfaceRotorStress {
    double core = 0;
    double sleeve = 0;  ///< with the least preload that keeps the magnets seated at this speed
    double bond = 0;    ///< tension in the glue of an inner rotor without a sleeve
};

SurfaceRotorStress surface_rotor_stress(const RadialBody& body, double speed);

/// The stresses in a rotor without surface magnets, by finite elements.
LaminationStress lamination_stress(const RadialBody& body, double speed, double refinement);

/// The stress in the rotor's core and sleeve at a speed [rad/s]. A sleeve on steel counts only in the ratio. Glue that
/// alone holds surface magnets counts as the stress that would use up the same share of the core's strength.
/// `refinement` divides the element size: 1 at standard fidelity.
RotorStress radial_rotor_stress(const RadialBody& body, double speed, double refinement);

}  // namespace fluxfront
