#pragma once

#include "core/windings/end_winding.hpp"
#include "models/thermal/heat_assembly.hpp"
#include "models/topologies/radial/hairpins.hpp"
#include "models/topologies/radial/slotted_stator.hpp"

namespace fluxfront::heat {

/// The sizes and materials of a slotted stator that its thermal network needs. SI.
struct Stator {
    int slots = 0;
    double length = 0;  ///< of a slot
    SlotSizes slot;
    double centroid = 0.5;  ///< of the wound area: its share of the way from the top to the bottom
    double wedge_area = 0;  ///< of the air under a slot's two tips
    double root_pitch = 0;  ///< of the slots, at their bottoms
    double back_area = 0;   ///< of the yoke's seat
    double core_area = 0;   ///< of teeth and yoke, across the slots
    double yoke_area = 0;
    double yoke_squares = 0;  ///< the yoke's depth over its mean width
    double end_girth = 0;     ///< the mean circumference of the two rings of coil ends
    const Steel* steel = nullptr;
    double stacking_factor = 1;
    const Conductor* conductor = nullptr;
    double fill_factor = 0;
    double liner_thickness = 0;
    EndWinding end_winding;
    std::optional<Hairpins> hairpins;

    /// W/(m K), from a slot's top to the two tooth tips that overhang it, through a resistance [m2 K/W] and a wedge of
    /// air.
    double conductance_to_tips(double top_width, double resistance) const;
};

/// Yoke, teeth and windings. The yoke sits on `seat`.
void add_stator(Assembly& assembly, const Stator& stator, Node seat);

}  // namespace fluxfront::heat
