#include "core/geometry/half_cell.hpp"

#include <utility>

namespace fluxfront {

HalfCell blank_half_cell(std::string name, RegionKind kind, double inner_radius, double outer_radius, double angle) {
    return {angle,
            inner_radius,
            outer_radius,
            {{std::move(name), kind, ring_sector(inner_radius, outer_radius, 0, angle)}}};
}

HalfCell HalfCell::half(bool mirror_image) const {
    HalfCell cell = *this;
    for (Region& region : cell.regions) {
        region.outline.resize(region.lies_in(mirror_image) ? region.outline.size() : 0);
        region.halves = CellHalves::both;
    }
    return cell;
}

AreaMoments moments_of(const HalfCell& cell, RegionKind kind, std::optional<int> grade) {
    const bool is_background = cell.regions.front().kind == kind;
    AreaMoments sum;
    for (const Region& region : cell.regions) {
        const bool covers_background = is_background && &region != &cell.regions.front();
        const double weight =
            region.share() * (static_cast<int>(region.kind == kind) - static_cast<int>(covers_background));
        if (weight != 0 && region.grade == grade.value_or(region.grade)) {
            const AreaMoments part = moments_of(region.outline);
            sum.area += weight * part.area;
            sum.centroid = sum.centroid + (weight * part.area) * part.centroid;
            sum.polar_moment += weight * part.polar_moment;
        }
    }
    if (sum.area > 0) {
        sum.centroid = (1 / sum.area) * sum.centroid;
    }
    return sum;
}

}  // namespace fluxfront
