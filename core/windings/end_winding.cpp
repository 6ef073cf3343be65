#include "core/windings/end_winding.hpp"

#include <algorithm>
#include <cmath>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

/// How far a distributed coil runs straight out of the core, past the slot liner's cuff, before it bends. Assumed.
constexpr double straight_extension = 3e-3;  // m

/// The coils of one phase whose ends lie together, and the cross-section of their bundle.
struct CoilGroup {
    double coils = 1;
    double depth = 0;  ///< m, along the coils' axis, which is radial
    double width = 0;  ///< m
};

CoilGroup coil_group(const Winding& winding, const SlotRing& ring) {
    if (winding.coil_pitch == 1) {
        return {1, ring.slot_depth, ring.slot_width / winding.layers};
    }
    const double coils = std::max(1.0, winding.slots / (3.0 * winding.poles));
    return {coils, ring.slot_depth / winding.layers, coils * ring.slot_width};
}

/// The distance between the centres of a coil's two sides. Two tooth coils share a slot side by side.
double coil_span(const Winding& winding, const SlotRing& ring) {
    const double between_slots = winding.coil_pitch * 2 * pi * ring.mean_radius / winding.slots;
    return winding.coil_pitch == 1 && winding.layers == 2 ? between_slots - ring.slot_width / 2 : between_slots;
}

/// Wheeler's formula for a multilayer air-cored ring coil [H], in SI.
double ring_coil_inductance(double turns, double radius, const CoilGroup& group) {
    return 31.5e-6 * square(turns * radius) / (6 * radius + 9 * group.depth + 10 * group.width);
}

}  // namespace

EndWinding estimate_end_winding(const Winding& winding, const SlotRing& ring, int turns_per_coil, int parallel_paths,
                                std::optional<double> known_length) {
    const bool tooth_coils = winding.coil_pitch == 1;
    const double span = coil_span(winding, ring);
    const CoilGroup group = coil_group(winding, ring);

    EndWinding ends;
    ends.length = known_length.value_or(pi / 2 * span + (tooth_coils ? 0 : 2 * straight_extension));

    // Pressed flat, a turn rises by half of what it has beyond its span. On average pitch / 2 slots' worth of
    // distributed coils pass any one place.
    const double thickness = tooth_coils ? group.width : winding.coil_pitch * ring.slot_width / 2;
    ends.overhang = std::max((ends.length - span) / 2, thickness / 2) + thickness / 2;

    // The two ends of a group, put together, make one ring in air. Coupling between groups is left out.
    const double groups = winding.coils_per_phase() / group.coils;
    ends.leakage =
        groups * ring_coil_inductance(group.coils * turns_per_coil, ends.length / pi, group) / square(parallel_paths);
    return ends;
}

double HairpinLeg::crowding(int slots) const {
    return (width + clearance) * slots / (2 * pi * innermost_radius);
}

/// Each leg runs straight, bends over a length of its own width, and slants across half of the coil's span. All layers
/// rise as far as the innermost must. A crown then steps over into the next layer, and a weld has two upright tips.
HairpinEnds estimate_hairpin_ends(const Winding& winding, const HairpinLeg& leg) {
    const double half_span = pi * winding.coil_pitch / winding.slots;  // rad
    const double rise = half_span * leg.innermost_radius * std::tan(std::asin(leg.crowding(winding.slots)));
    const double foot = straight_extension + leg.width;
    const double legs = 2 * (foot + std::hypot(half_span * leg.mean_radius, rise));
    const double nose = leg.width + leg.height;
    return {{legs + nose, foot + rise + nose}, {legs + 2 * leg.weld_length, foot + rise + leg.weld_length}};
}

}  // namespace fluxfront
