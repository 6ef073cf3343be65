#pragma once

#include "core/materials/materials.hpp"

namespace fluxfront {

/// A ring or a disc inside a sleeve, both in plane stress (Timoshenko and Goodier). They press on each other, but
/// never pull. SI.
struct ShrinkFit {
    double bore = 0;  ///< this and the next two are radii
    double joint = 0;
    double outside = 0;  ///< equal to `joint` without a sleeve
    const Material* core = nullptr;
    const Material* sleeve = nullptr;

    /// The highest hoop stress of each, positive in tension.
    struct Stresses {
        double core = 0;
        double sleeve = 0;
        double pressure = 0;
    };

    /// `interference` is radial, at the temperature in question.
    Stresses at(double speed, double interference) const;
};

}  // namespace fluxfront
