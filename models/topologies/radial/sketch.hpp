#pragma once

#include <span>

#include "core/geometry/half_cell.hpp"
#include "models/machine/defects.hpp"

// Drawings of radial machines that cannot be built.
namespace fluxfront {

/// Adds the whole stator to the defects' sketch, with a ring round each clash in its first slot.
void sketch_stator(const HalfCell& cell, std::span<const Point> clashes, Defects& defects);

/// The same for a rotor.
void sketch_rotor(const HalfCell& cell, std::span<const Point> clashes, Defects& defects);

}  // namespace fluxfront
