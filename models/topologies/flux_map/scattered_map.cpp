#include <algorithm>
#include <cmath>
#include <limits>
#include <span>
#include <tuple>

#include <fmt/format.h>

#include "core/geometry/outline.hpp"
#include "core/numerics/scattered_weights.hpp"
#include "models/topologies/flux_map/map_reading.hpp"

namespace fluxfront {
namespace {

Point currents_of(const MapPoint& point) {
    return {point[MapQuantity::id], point[MapQuantity::iq]};
}

/// The radius of the largest half circle of id <= 0 within the convex hull of the points and their mirror images. One
/// convex shape lies in another if it reaches no further in any direction.
double surrounded_current(const MapPoints& map) {
    constexpr int directions = 720;
    const double shortfall = 0.01 * map.largest(MapQuantity::id);  // a measured id of "zero" may be this far below it
    double radius = std::numeric_limits<double>::infinity();
    for (int step = 1; step <= directions; ++step) {
        const Point direction{std::cos(pi * step / directions), std::sin(pi * step / directions)};
        double reach = -std::numeric_limits<double>::infinity();
        for (const MapPoint& point : map.points) {
            reach = std::max(reach, dot(direction, currents_of(point)));
        }
        radius = std::min(radius, direction.x > 0 ? (reach + shortfall * direction.x) / direction.y : reach);
    }
    return radius;
}

/// Points and their mirror images, with near neighbours averaged: the noise between them would pass for a steep slope.
std::vector<MapPoint> spaced_points(const std::vector<MapPoint>& points, double spacing) {
    std::vector<std::vector<MapPoint>> clusters;
    for (const MapPoint& point : points) {
        const auto near = std::ranges::find_if(clusters, [&](const std::vector<MapPoint>& cluster) {
            const Point offset = currents_of(cluster.front()) - currents_of(point);
            return dot(offset, offset) < square(spacing);
        });
        (near != clusters.end() ? *near : clusters.emplace_back()).push_back(point);
    }
    std::vector<MapPoint> spaced;
    for (const std::vector<MapPoint>& cluster : clusters) {
        const MapPoint point = mean_point(cluster);
        if (point[MapQuantity::iq] > spacing / 2) {
            spaced.insert(spaced.end(), {point, point.mirrored()});
        } else {
            spaced.push_back(mean_point({point, point.mirrored()}));
        }
    }
    return spaced;
}

/// Points around a place, the nearest first. They thin out with distance, so that a densely sampled sweep leaves room
/// for the sweeps beside it. It reorders `points`.
std::vector<MapPoint> stencil_around(std::vector<MapPoint>& points, Point place) {
    constexpr std::size_t size = 48;
    constexpr double thinning = 0.3;
    const auto candidates = std::min<std::ptrdiff_t>(600, std::ssize(points));
    std::ranges::partial_sort(points, points.begin() + candidates, {}, [&](const MapPoint& point) {
        const Point offset = currents_of(point) - place;
        return std::tuple(dot(offset, offset), offset.x, offset.y);
    });
    std::vector<MapPoint> stencil;
    for (const MapPoint& point : std::span(points).first(candidates)) {
        const double room = thinning * norm(currents_of(point) - place);
        const auto crowds = [&](const MapPoint& other) { return norm(currents_of(other) - currents_of(point)) < room; };
        if (stencil.size() < size && std::ranges::none_of(stencil, crowds)) {
            stencil.push_back(point);
        }
    }
    return stencil;
}

MapPoint interpolated_point(const std::vector<MapPoint>& points, Point place, double spacing) {
    std::vector<Point> offsets;
    offsets.reserve(points.size());
    for (const MapPoint& point : points) {
        offsets.push_back((1 / spacing) * (currents_of(point) - place));
    }
    const std::vector<double> weights = weights_at_origin(offsets);
    MapPoint result;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        for (std::size_t index = 0; index < map_quantity_count; ++index) {
            result.values[index] += weights[i] * points[i].values[index];
        }
    }
    for (auto index = static_cast<std::size_t>(MapQuantity::torque_ripple); index < map_quantity_count; ++index) {
        result.values[index] = std::max(result.values[index], 0.0);
    }
    return result;
}

}  // namespace

MapGrid resample_scattered(const MapPoints& map) {
    constexpr int steps = 40;
    constexpr double widest_gap = 0.3;  // of the radius
    const double radius = surrounded_current(map);
    if (!(radius > 0.1 * map.largest(MapQuantity::iq))) {
        throw InputError(map.where, "", "does not cover the currents that control needs",
                         "With the magnets on +d, the points must reach from id = 0 to negative id, at every angle.");
    }
    const double spacing = radius * std::max(0.3 / std::sqrt(map.points.size()), 0.5 / steps);
    std::vector<MapPoint> points = spaced_points(map.points, spacing);
    MapGrid grid{.max_current = radius};
    for (int step = 0; step <= steps; ++step) {
        grid.id.push_back(radius * (step - steps) / steps);
        grid.iq.push_back(radius * step / steps);
    }
    for (const double id : grid.id) {
        for (const double iq : grid.iq) {
            const Point place{id, iq};
            const std::vector<MapPoint> stencil = stencil_around(points, place);
            grid.nodes.push_back(interpolated_point(stencil, place, spacing));
            if (norm(place) <= radius && norm(currents_of(stencil.front()) - place) > widest_gap * radius) {
                throw InputError(map.where, "", fmt::format("has no point near id = {:.3g} A, iq = {:.3g} A", id, iq),
                                 "Those are peak values, with the magnets on +d. Add points there.");
            }
        }
    }
    return grid;
}

}  // namespace fluxfront
