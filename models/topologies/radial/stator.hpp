#pragma once

#include <functional>
#include <optional>

#include "core/parameters/parameters.hpp"
#include "models/machine/defects.hpp"
#include "models/topologies/radial/radial_body.hpp"

namespace fluxfront {

struct Stator {
    HalfCell cell;
    SlotSizes sizes;
    SlotRing ring;
    std::optional<Hairpins> hairpins;
};

/// The half slot pitch of a stator around an inner rotor, or inside an outer one. None if it cannot be built; `defects`
/// then says why, and holds its sketch.
std::optional<Stator> draw_stator(const Parameters& machine, const Winding& winding, bool outer_rotor,
                                  Defects& defects);

/// That function, or one that takes the stator from a user's drawing.
using StatorSource = std::function<decltype(draw_stator)>;

}  // namespace fluxfront
