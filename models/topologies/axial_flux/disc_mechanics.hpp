#pragma once

#include "models/machine/machine.hpp"
#include "models/topologies/axial_flux/axial_body.hpp"

namespace fluxfront {

/// How a rotor's disc yields to the magnets' pull, which grows as it does so. The stator is taken as rigid.
struct DiscBending {
    double deflection = 0;  ///< m, at the rim
    double stress = 0;      ///< Pa, at the hub
};

/// `pull` [N] is that of one gap.
DiscBending bend_disc(const AxialBody& body, double pull);

/// At a speed [rad/s], of the disc, and of the sleeve or the glue that holds magnets and poles.
RotorStress disc_rotor_stress(const AxialBody& body, double pull, double speed);

}  // namespace fluxfront
