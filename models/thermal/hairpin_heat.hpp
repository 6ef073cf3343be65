#pragma once

#include "models/thermal/stator_heat.hpp"

namespace fluxfront::heat {

/// Links hairpins to the core and to the end spaces. A solid conductor has one temperature across it, and that at the
/// gap loses most. So the two nodes of a winding's core stand for the layer at the gap, and those of its rim for the
/// others.
void link_hairpins(Assembly& assembly, const Stator& stator, const Hairpins& pins);

}  // namespace fluxfront::heat
