#include "core/geometry/outline.hpp"

#include <algorithm>
#include <array>

#include "core/constants.hpp"

namespace fluxfront {

double Edge::length() const {
    const double chord = norm(to - from);
    return sweep == 0 ? chord : chord * (sweep / 2) / std::sin(sweep / 2);
}

Point Edge::centre() const {
    const Point chord = to - from;
    return 0.5 * (from + to) + (0.5 / std::tan(sweep / 2)) * Point{-chord.y, chord.x};
}

Point Edge::at(double fraction) const {
    if (sweep == 0) {
        return from + fraction * (to - from);
    }
    const Point middle = centre();
    return middle + rotated(from - middle, fraction * sweep);
}

double Edge::nearest(Point point) const {
    const Point chord = to - from;
    if (dot(chord, chord) == 0) {
        return 0;
    }
    if (sweep == 0) {
        return std::clamp(dot(point - from, chord) / dot(chord, chord), 0.0, 1.0);
    }
    const Point middle = centre();
    const double past_midpoint = std::remainder(angle_between(from - middle, point - middle) - sweep / 2, 2 * pi);
    return std::clamp(0.5 + past_midpoint / sweep, 0.0, 1.0);
}

std::vector<Edge> edges_of(const Outline& outline) {
    std::vector<Edge> edges;
    edges.reserve(outline.size());
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Edge edge{outline[i].at, outline[(i + 1) % outline.size()].at, outline[i].sweep};
        if (norm(edge.to - edge.from) > same_point_distance) {
            edges.push_back(edge);
        }
    }
    return edges;
}

bool encloses(std::span<const Edge> edges, Point point) {
    double winding = 0;
    for (const Edge& edge : edges) {
        const double angle = angle_between(edge.from - point, edge.to - point);
        // From within its circle, an arc is seen to turn one way only.
        const bool long_way = angle * edge.sweep < 0 && norm(point - edge.centre()) < norm(edge.from - edge.centre());
        winding += angle + (long_way ? std::copysign(2 * pi, edge.sweep) : 0);
    }
    return std::abs(winding) > pi;
}

double signed_area(const Outline& outline) {
    double doubled = 0;
    for (const Edge& edge : edges_of(outline)) {
        const double bulge =
            edge.sweep == 0 ? 0 : square(edge.length() / edge.sweep) * (edge.sweep - std::sin(edge.sweep));
        doubled += cross(edge.from, edge.to) + bulge;
    }
    return doubled / 2;
}

AreaMoments moments_of(const Outline& outline) {
    // Green's theorem: a function of degree n in (x, y) integrates to the line integral of f (r x dr) / (n + 2).
    // Three Gauss points are exact on a line, and good to 1e-9 on 0.2 rad of arc.
    constexpr double gauss_offset = 0.3872983346207417;
    constexpr std::array<std::array<double, 2>, 3> gauss = {
        {{0.5 - gauss_offset, 5.0 / 18}, {0.5, 8.0 / 18}, {0.5 + gauss_offset, 5.0 / 18}}};
    AreaMoments sum;
    for (const Edge& edge : edges_of(outline)) {
        const int pieces = 1 + static_cast<int>(std::abs(edge.sweep) / 0.2);
        for (int piece = 0; piece < pieces; ++piece) {
            for (const auto& [place, weight] : gauss) {
                const Point point = edge.at((piece + place) / pieces);
                const Point tangent =
                    edge.sweep == 0 ? edge.to - edge.from : edge.sweep * rotated(point - edge.centre(), pi / 2);
                const double swept = weight / pieces * cross(point, tangent);
                sum.area += swept / 2;
                sum.centroid = sum.centroid + (swept / 3) * point;
                sum.polar_moment += swept / 4 * dot(point, point);
            }
        }
    }
    if (sum.area == 0) {
        return {};
    }
    return {std::abs(sum.area), (1 / sum.area) * sum.centroid, std::abs(sum.polar_moment)};
}

Outline ring_sector(double inner_radius, double outer_radius, double from_angle, double to_angle) {
    const double sweep = to_angle - from_angle;
    return {{polar(inner_radius, from_angle)},
            {polar(outer_radius, from_angle), sweep},
            {polar(outer_radius, to_angle)},
            {polar(inner_radius, to_angle), -sweep}};
}

Outline circle_about(Point centre, double radius) {
    Outline circle;
    for (int quarter = 0; quarter < 4; ++quarter) {
        circle.push_back({centre + polar(radius, quarter * pi / 2), pi / 2});
    }
    return circle;
}

Outline placed(Outline outline, bool mirror, double angle) {
    for (Vertex& vertex : outline) {
        vertex = {rotated(mirror ? mirrored(vertex.at) : vertex.at, angle), mirror ? -vertex.sweep : vertex.sweep};
    }
    return outline;
}

}  // namespace fluxfront
