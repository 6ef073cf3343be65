#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/materials/materials.hpp"
#include "models/machine/characteristics.hpp"
#include "models/machine/drawing.hpp"

namespace fluxfront {

struct PlaneMaterial {
    std::string name;
    std::shared_ptr<const Steel> steel;  ///< null for a linear material
    double stacking_factor = 1;
    double relative_permeability = 1;
    double remanence = 0;  ///< T, at the model's temperature
};

/// What fills a shape.
struct PlaneFill {
    static constexpr int field_phase = 3;  ///< the rotor's winding

    int material = 0;
    Point magnetization;  ///< a unit vector; or zero, with `radial`
    int radial = 0;       ///< 1 is magnetised outwards, and -1 inwards
    int phase = 0;        ///< or field_phase
    int turns = 0;        ///< of the whole part; positive where positive current flows along +z
};

/// A straight machine at one operating point, as other 2D finite-element programs need it: the stator and the rotor of
/// one sector, with nothing in the air gap between them. The rotor's d axis lies on phase A, so that phase k carries
/// id cos(x - k 120 deg) - iq sin(x - k 120 deg) once the rotor has turned by the electrical angle x.
struct PlaneModel {
    static constexpr int air = 0;  ///< the first material

    std::vector<PlaneMaterial> materials;
    std::vector<Shape> shapes;
    std::vector<PlaneFill> fills;  ///< by shape
    Currents currents;
    double stack_length = 0;
    int pole_pairs = 1;
    int parallel_paths = 1;
    bool skewed = false;  ///< the real machine is skewed, which this model leaves out

    int sectors = 1;
    int sector_sign = 1;
    double rotor_start = 0;  ///< rad, where the rotor's sector begins; the stator's begins at 0
    double stator_gap_radius = 0;
    double rotor_gap_radius = 0;
    double torque_period = 0;  ///< rad, mechanical
    int positions = 0;         ///< in that period, such that no slot harmonic aliases into the mean

    void add_air(Shape shape) {
        shapes.push_back(std::move(shape));
        fills.emplace_back();
    }
};

enum class Extent { sector, whole };

}  // namespace fluxfront
