#pragma once

#include <cmath>
#include <span>
#include <vector>

namespace fluxfront {

/// A point [m] or a vector in the plane.
struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

inline Point operator+(Point a, Point b) {
    return {a.x + b.x, a.y + b.y};
}
inline Point operator-(Point a, Point b) {
    return {a.x - b.x, a.y - b.y};
}
inline Point operator*(double s, Point a) {
    return {s * a.x, s * a.y};
}
inline double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}
inline double cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}
inline double norm(Point a) {
    return std::sqrt(dot(a, a));
}
inline double angle_of(Point a) {
    return std::atan2(a.y, a.x);
}
/// From a to b, anticlockwise, within (-pi, pi].
inline double angle_between(Point a, Point b) {
    return std::atan2(cross(a, b), dot(a, b));
}
inline Point polar(double radius, double angle) {
    return {radius * std::cos(angle), radius * std::sin(angle)};
}
inline Point mirrored(Point a) {
    return {a.x, -a.y};
}
inline Point rotated(Point a, double angle) {
    const Point turn = polar(1, angle);
    return {turn.x * a.x - turn.y * a.y, turn.y * a.x + turn.x * a.y};
}

inline constexpr double same_point_distance = 1e-7;  // m

/// A corner of an outline, and the edge that leaves it.
struct Vertex {
    Point at;
    double sweep = 0;  ///< rad, of the arc to the next vertex, positive anticlockwise; 0 is a straight line

    bool operator==(const Vertex&) const = default;
};

/// A closed outline of lines and true arcs, in either sense.
using Outline = std::vector<Vertex>;

using Polyline = std::vector<Point>;

/// One line or arc.
struct Edge {
    Point from;
    Point to;
    double sweep = 0;

    double length() const;
    /// The centre of an arc.
    Point centre() const;
    /// The point at a fraction of the length.
    Point at(double fraction) const;
    /// The fraction of the length at which the edge is nearest to `point`.
    double nearest(Point point) const;
    double distance(Point point) const { return norm(at(nearest(point)) - point); }

    bool operator==(const Edge&) const = default;
};

/// Leaves out edges of no length.
std::vector<Edge> edges_of(const Outline& outline);

/// Whether closed loops of edges wind around a point that lies on none of them.
bool encloses(std::span<const Edge> edges, Point point);

/// m2; positive if the outline runs anticlockwise.
double signed_area(const Outline& outline);

/// Integrals over the area inside an outline.
struct AreaMoments {
    double area = 0;          ///< m2
    Point centroid;           ///< m
    double polar_moment = 0;  ///< m4, about the origin
};
AreaMoments moments_of(const Outline& outline);

/// The part of a ring between two angles.
Outline ring_sector(double inner_radius, double outer_radius, double from_angle, double to_angle);

Outline circle_about(Point centre, double radius);

/// With its sides along the axes, from one corner to the opposite one.
inline Outline box_between(Point from, Point to) {
    return {{from}, {{to.x, from.y}}, {to}, {{from.x, to.y}}};
}

/// Mirrored in the x axis if asked, then turned about the origin.
Outline placed(Outline outline, bool mirror, double angle);

}  // namespace fluxfront
