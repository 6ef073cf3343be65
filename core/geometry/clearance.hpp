#pragma once

#include "core/geometry/outline.hpp"

namespace fluxfront {

struct Clearance {
    double distance = 0;  ///< m; where the two overlap, about minus the depth of that
    Point at;             ///< halfway across the narrowest place, or in the overlap
};

Clearance clearance_between(const Outline& one, const Outline& other);

}  // namespace fluxfront
