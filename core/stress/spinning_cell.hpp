#pragma once

#include "core/geometry/half_cell.hpp"
#include "core/materials/materials.hpp"
#include "core/stress/section_stress.hpp"

namespace fluxfront {

/// Stresses [Pa] in a lamination, which grow with the square of the speed.
struct LaminationStress {
    SectionStress ligament;  ///< the worst bridge, post or web
    double bore = 0;         ///< the highest hoop stress on the inner circle, which is free
};

/// Solves the steel of a spinning half cell [rad/s]. Each magnet presses on the faces that lie outward of it, and adds
/// no stiffness. `magnet_density` [kg/m3] is per volume of steel, so a stacking factor raises it. `refinement` divides
/// the element size. Throws EvaluationFailure.
LaminationStress spinning_cell_stress(const HalfCell& cell, const Material& steel, double magnet_density, double speed,
                                      double refinement);

}  // namespace fluxfront
