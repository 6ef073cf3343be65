#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "core/geometry/half_cell.hpp"

namespace fluxfront {

/// m: every mesh merges away parts thinner than this, since their points could not be told from their neighbours'.
inline constexpr double least_merged = 10 * same_point_distance;

/// The width [m] at which a post or rib is drawn. However thin, it has its own stress, so it is kept from being merged.
inline double ligament_width(double given) {
    return given > 0 ? std::max(given, 4 * least_merged) : 0;
}

/// What a mesh does with parts of a cell that are far smaller than its elements.
struct Slivers {
    double merged = least_merged;  ///< m: corners and edges nearer than this become one
    double thin = 0;               ///< m: a thinner part keeps its shape, with long elements in place of small ones
    double thin_share = 0;         ///< so does one that is thinner than this share of the elements beside it

    /// m: among elements of this size, a part thinner than this gets stretched elements.
    double thin_beside(double element_size) const {
        return std::max(std::min(thin, element_size / 3), thin_share * element_size);
    }
};

/// The outlines of a cell's regions, with each corner moved onto any earlier edge or corner within `distance` [m].
/// So the wedge stays as it is, and a region that is thinner than this is left with no area.
std::vector<Outline> merged_outlines(const HalfCell& cell, double distance);

/// The fraction of its length at which an edge faces a point across less than `thin` [m]. None beside its ends.
std::optional<double> facing_fraction(const Edge& edge, Point point, double thin);

}  // namespace fluxfront
