#pragma once

#include <span>

#include "core/harmonic/bessel.hpp"

// Infinitely long concentric layers under a wave exp j(order x angle + axial x z + frequency x t). Seen from the air
// beside them, they are one number: the compliance, which is the magnetic scalar potential over r times its outward
// slope there. It is zero on ideal iron.
namespace fluxfront {

struct Layer {
    double radius = 0;        ///< m, of the face that is nearer to the air
    double permeability = 1;  ///< relative
    double conductivity = 0;  ///< S/m
};

struct CylinderWave {
    int order = 1;         ///< positive
    double axial = 0;      ///< rad/m, not negative
    double frequency = 0;  ///< rad/s, in the layers' own frame; not negative
};

/// The compliance of layers inside the air, listed from the axis outwards.
Complex compliance_of_core(std::span<const Layer> layers, const CylinderWave& wave);

/// The compliance of layers outside the air, listed inwards. The first extends to infinity. The wave must be uniform
/// along the axis.
Complex compliance_of_shell(std::span<const Layer> layers, const CylinderWave& wave);

}  // namespace fluxfront
