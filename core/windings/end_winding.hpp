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

}  // namespace fluxfront
