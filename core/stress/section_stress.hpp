#pragma once

#include "core/stress/plane_stress.hpp"

namespace fluxfront {

/// A straight cut through the solid, and its linearised stress [Pa].
struct SectionStress {
    double stress = 0;
    Point from;
    Point to;
};

/// The worst of all cuts that start square to a free surface, or fan out from a notch, and run to the next surface.
/// Each has the von Mises stress of membrane plus bending stress, with the mean shear. These follow from the force and
/// the moment through the cut, which converge quickly even where it ends in a sharp corner.
SectionStress worst_section(const SolidMesh& mesh, const PlaneStressSolution& solution);

}  // namespace fluxfront
