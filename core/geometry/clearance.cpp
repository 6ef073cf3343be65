#include "core/geometry/clearance.hpp"

#include <algorithm>
#include <limits>

namespace fluxfront {
namespace {

Point nearest_on(std::span<const Edge> edges, Point point) {
    const Edge& edge = *std::ranges::min_element(edges, {}, [&](const Edge& one) { return one.distance(point); });
    return edge.at(edge.nearest(point));
}

/// Of points along `sampled`, from the area within `solid`.
Clearance clearance_of_samples(std::span<const Edge> sampled, std::span<const Edge> solid) {
    constexpr int samples = 6;
    constexpr int projections = 4;
    Clearance least{std::numeric_limits<double>::infinity()};
    for (const Edge& edge : sampled) {
        for (int i = 0; i < samples; ++i) {
            const Point point = edge.at(static_cast<double>(i) / samples);
            const double distance = (encloses(solid, point) ? -1 : 1) * norm(nearest_on(solid, point) - point);
            least = distance < least.distance ? Clearance{distance, point} : least;
        }
    }
    // The narrowest place may lie between two samples.
    Point here = least.at;
    for (int i = 0; i < projections && least.distance > 0; ++i) {
        const Point there = nearest_on(solid, here);
        here = nearest_on(sampled, there);
        least = {norm(there - here), 0.5 * (there + here)};
    }
    return least;
}

}  // namespace

Clearance clearance_between(const Outline& one, const Outline& other) {
    const std::vector<Edge> first = edges_of(one);
    const std::vector<Edge> second = edges_of(other);
    if (first.empty() || second.empty()) {
        return {std::numeric_limits<double>::infinity()};
    }
    return std::ranges::min(clearance_of_samples(first, second), clearance_of_samples(second, first), {},
                            &Clearance::distance);
}

}  // namespace fluxfront
