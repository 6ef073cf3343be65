#pragma once

#include <algorithm>
#include <optional>

#include "core/constants.hpp"
#include "core/geometry/half_cell.hpp"
#include "core/materials/materials.hpp"
#include "core/stress/section_stress.hpp"

namespace fluxfront {

/// Stresses [Pa] in a lamination. Without a sleeve they grow with the square of the speed.
struct LaminationStress {
    SectionStress ligament;  ///< the worst bridge, post or web
    double bore = 0;         ///< the highest hoop stress on the inner circle, which is free
    double sleeve = 0;       ///< its hoop stress
    double expansion = 0;    ///< m: the most that the outer circle grows in radius
};

/// A thin ring round the lamination, which slides on it and so presses on it evenly.
struct TightSleeve {
    Material material;
    double thickness = 0;  ///< m, for each unit of the steel's length, so a stacking factor raises it
    double prestress = 0;  ///< Pa, its hoop stress at rest

    /// Pa, on a rotor of some radius, at a hoop stress and a speed. None once it has lifted off.
    double pressure(double hoop_stress, double radius, double speed) const {
        return std::max(0.0, hoop_stress - material.density * square(speed * radius)) * thickness / radius;
    }
};

/// Solves the steel of a spinning half cell [rad/s]. Each magnet or coil presses on the faces that lie outward of it,
/// and adds no stiffness. `load_density` [kg/m3] is per volume of steel, so a stacking factor raises it. `refinement`
/// divides the element size. Under a sleeve, each stress is the higher of those at rest and at speed.
/// `other_densities` are those of the magnets of grade 1, 2, ... Where the halves differ, each is solved beside its own
/// mirror image, and the worse counts. Throws EvaluationFailure.
LaminationStress spinning_cell_stress(const HalfCell& cell, const Material& steel, double load_density, double speed,
                                      double refinement, const std::optional<TightSleeve>& sleeve = {},
                                      std::span<const double> other_densities = {});

}  // namespace fluxfront
