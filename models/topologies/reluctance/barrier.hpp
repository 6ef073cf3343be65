#pragma once

#include <optional>

#include "core/geometry/half_cell.hpp"
#include "models/machine/defects.hpp"
#include "models/topologies/reluctance/barrier_sides.hpp"

namespace fluxfront {

/// The radial rib and the magnets in a barrier. Sizes are in m.
struct BarrierFilling {
    double radial_rib = 0;
    std::optional<double> magnet_width;  ///< of both halves together
    double magnet_fill = 0;              ///< otherwise, its share of the room
    std::optional<double> magnet_thickness;
    double arm_fill = 0;  ///< the share of a straight barrier's arm that a second magnet takes
};

/// It is magnetised from its back to its face.
struct MagnetBlock {
    Edge face;
    Edge back;

    Outline outline() const { return {{face.from}, {face.to}, {back.to}, {back.from}}; }
};

/// Half a flux barrier, as drawn.
struct Barrier {
    BarrierPlace place;
    double radial_rib = 0;
    /// The steel's edges, from the axis to the barrier's end, as if there were no radial rib.
    Chain outer;
    Chain inner;
    std::vector<Outline> air;
    std::vector<MagnetBlock> magnets;
    std::vector<Detail> details;
};

/// `keys` is the prefix of this barrier's keys, which `defects` names if it cannot be built.
std::optional<Barrier> draw_barrier(const BarrierStyle& style, const BarrierPlace& place, const BarrierFilling& filling,
                                    const std::string& keys, Defects& defects);

/// The part of the rotor between one of a barrier's edges and the air gap.
Outline cap_over(const Chain& edge, const BarrierStyle& style);

/// How far one edge stays beneath another [m]; negative where they cross.
double clearance_beneath(const Chain& upper, const Chain& lower, const BarrierStyle& style);

/// Points along an edge, close enough together to check clearances.
Polyline points_along(const Chain& edge);

}  // namespace fluxfront
