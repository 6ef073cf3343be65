#pragma once

#include <optional>

#include "core/materials/materials.hpp"
#include "core/parameters/parameters.hpp"
#include "core/windings/winding.hpp"
#include "models/machine/defects.hpp"

// What machines with a slotted stator share, whichever way their flux crosses the gap.
namespace fluxfront {

/// The slot's main sizes [m], measured from the air gap towards the yoke.
struct SlotSizes {
    double opening_width = 0;
    double tip_depth = 0;    ///< from the gap to the wound area
    double wound_depth = 0;  ///< of the wound area
    double wound_area = 0;   ///< m2, of one whole slot, liner included
    double tooth_width = 0;  ///< mean, beside the wound area
    double yoke_depth = 0;   ///< behind the slot's bottom
};

/// From `slots`, `poles` and the keys of `winding`.
std::optional<Winding> lay_winding(const Parameters& machine, Defects& defects);

/// The grade of `magnet.material`, with what the other keys change in it.
Magnet magnet_of(const Parameters& machine);

/// m: zero if it is absent, or if its material is none.
double sleeve_thickness_of(const Parameters& machine);

/// T: an upper bound on the air gap's fundamental: that of a square wave which saturates every tooth, with the flux
/// through the slots added.
double strongest_fundamental(const SlotSizes& slot, const Steel& steel, double slot_pitch);

}  // namespace fluxfront
