#pragma once

#include <optional>

#include "core/windings/winding.hpp"

namespace fluxfront {

/// The slots as the coil ends see them; SI.
struct SlotRing {
    double mean_radius = 0;  ///< of the wound area's centroid
    double slot_width = 0;   ///< mean
    double slot_depth = 0;   ///< of the wound area
};

struct EndWinding {
    double length = 0;    ///< m, of a turn at one end of the stack
    double overhang = 0;  ///< m, axial, at one end
    double leakage = 0;   ///< H per phase, both ends, as it adds to Ld and Lq
};

/// Estimates the coil ends. `known_length` replaces the estimated length, and the rest follows it.
EndWinding estimate_end_winding(const Winding& winding, const SlotRing& ring, int turns_per_coil, int parallel_paths,
                                std::optional<double> known_length = {});

/// An enamelled rectangular conductor as it leaves the stack [m].
struct HairpinLeg {
    double width = 0;  ///< across the slot
    double height = 0;
    double clearance = 0;  ///< from the next one in its layer
    double weld_length = 0;
    double innermost_radius = 0;  ///< of the layers' centres
    double mean_radius = 0;

    /// The sine of the angle at which the legs of a layer must rise, to pass each other.
    double crowding(int slots) const;
};

struct HairpinEnd {
    double length = 0;  ///< m, of a turn
    double height = 0;  ///< m, axial
};

struct HairpinEnds {
    HairpinEnd crown;
    HairpinEnd weld;
};

/// The leg's crowding must be under 1.
HairpinEnds estimate_hairpin_ends(const Winding& winding, const HairpinLeg& leg);

}  // namespace fluxfront
