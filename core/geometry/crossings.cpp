#include "core/geometry/crossings.hpp"

#include <algorithm>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

bool passes_through(const Edge& edge, Point point) {
    return edge.distance(point) < 1e-8 * edge.length() + 1e-12;
}

/// Where the whole line or circle of an edge meets a circle.
std::vector<Point> carrier_crossings(const Edge& edge, Point centre, double radius) {
    Point along;
    Point foot;  // of the common chord
    if (edge.sweep == 0) {
        along = heading_at(edge, 0);
        foot = edge.from + dot(centre - edge.from, along) * along;
    } else {
        const Point apart = edge.centre() - centre;
        if (norm(apart) < 1e-9 * radius) {
            return {};
        }
        const Point own = edge.from - edge.centre();
        along = (1 / norm(apart)) * Point{-apart.y, apart.x};
        foot = centre + (0.5 + (square(radius) - dot(own, own)) / (2 * dot(apart, apart))) * apart;
    }
    const double rest = square(radius) - dot(foot - centre, foot - centre);
    return rest > 0 ? std::vector{foot - std::sqrt(rest) * along, foot + std::sqrt(rest) * along}
                    : std::vector<Point>();
}

}  // namespace

Point heading_at(const Edge& edge, double fraction) {
    const Point chord = edge.to - edge.from;
    return rotated((1 / norm(chord)) * chord, (fraction - 0.5) * edge.sweep);
}

Edge piece_of(const Edge& edge, double from_fraction, double to_fraction) {
    return {edge.at(from_fraction), edge.at(to_fraction), edge.sweep * (to_fraction - from_fraction)};
}

std::vector<Point> crossings_of(const Edge& one, const Edge& other) {
    std::vector<Point> points;
    if (one.sweep != 0 &&
        (other.sweep == 0 || one.length() / std::abs(one.sweep) < other.length() / std::abs(other.sweep))) {
        points = carrier_crossings(other, one.centre(), norm(one.from - one.centre()));
    } else if (other.sweep != 0) {
        points = carrier_crossings(one, other.centre(), norm(other.from - other.centre()));
    } else if (const double turn = cross(one.to - one.from, other.to - other.from); turn != 0) {
        points = {one.at(cross(other.from - one.from, other.to - other.from) / turn)};
    }
    std::erase_if(points, [&](Point point) { return !passes_through(one, point) || !passes_through(other, point); });
    return points;
}

std::vector<Point> crossings_of(const Edge& edge, double radius) {
    std::vector<Point> points = carrier_crossings(edge, {}, radius);
    std::erase_if(points, [&](Point point) { return edge.distance(point) > 1e-7 * radius; });
    return points;
}

Interval radii_of(const Edge& edge) {
    double highest = std::max(norm(edge.from), norm(edge.to));
    if (edge.sweep != 0) {
        highest = std::max(highest, norm(edge.at(edge.nearest(2 * edge.centre()))));
    }
    return {std::min({edge.distance({}), norm(edge.from), norm(edge.to)}), highest};
}

}  // namespace fluxfront
