#include "core/geometry/mesh.hpp"

#include <algorithm>

#include "core/errors.hpp"
#include "core/geometry/triangulation.hpp"

namespace fluxfront {
namespace {

bool same_point(Point a, Point b) {
    return norm(a - b) <= same_point_distance;
}

struct ChordLimits {
    double turn = 0;
    double sag = 0;

    double longest_on(const Edge& edge) const {
        if (edge.sweep == 0) {
            return edge.length();
        }
        const double radius = edge.length() / std::abs(edge.sweep);
        return std::min({edge.length(), radius * turn, std::sqrt(8 * radius * sag)});
    }
};

/// Pieces of an edge, as long as the size field asks.
std::vector<Edge> divide_edge(const Edge& edge, const SizeField& size, const ChordLimits& chords) {
    constexpr int samples_per_size = 3;
    constexpr std::size_t max_samples = 30'000;
    const double length = edge.length();
    const double longest = chords.longest_on(edge);
    std::vector<double> fractions = {0};
    std::vector<double> elements = {0};  // how many fit up to each fraction
    while (fractions.back() < 1) {
        const double start = fractions.back();
        const double step = std::min(size(edge.at(start)), longest) / (samples_per_size * length);
        const double end = std::min(1.0, start + step);
        fractions.push_back(end);
        elements.push_back(elements.back() +
                           (end - start) * length / std::min(size(edge.at((start + end) / 2)), longest));
        if (fractions.size() > max_samples) {
            throw EvaluationFailure("meshing: a feature is too small beside the others");
        }
    }
    const int count = std::max(1, static_cast<int>(std::ceil(elements.back() - 0.3)));
    std::vector<Edge> pieces;
    Point from = edge.from;
    double done = 0;
    std::size_t sample = 1;
    for (int i = 1; i < count; ++i) {
        const double wanted = elements.back() * i / count;
        while (elements[sample] < wanted) {
            ++sample;
        }
        const double within = (wanted - elements[sample - 1]) / (elements[sample] - elements[sample - 1]);
        const double fraction = std::lerp(fractions[sample - 1], fractions[sample], within);
        from = pieces.emplace_back(Edge{from, edge.at(fraction), edge.sweep * (fraction - done)}).to;
        done = fraction;
    }
    pieces.push_back({from, edge.to, edge.sweep * (1 - done)});
    return pieces;
}

/// The outlines of a cell as polylines, in which an edge that regions share is divided once.
class SharedEdges {
public:
    SharedEdges(const HalfCell& cell, const SizeField& size, const ChordLimits& chords) : size_(size), chords_(chords) {
        for (const Region& region : cell.regions) {
            for (const Vertex& vertex : region.outline) {
                if (std::ranges::none_of(corners_, [&](Point corner) { return same_point(corner, vertex.at); })) {
                    corners_.push_back(vertex.at);
                }
            }
        }
    }

    Polyline add_outline(const Outline& outline) {
        Polyline polygon;
        for (const Edge& edge : edges_of(outline)) {
            for (const Edge& piece : split_at_corners(edge)) {
                const Polyline points = polyline_of(piece);
                polygon.insert(polygon.end(), points.begin(), points.end() - 1);
            }
        }
        return polygon;
    }

    const std::vector<Polyline>& polylines() const { return polylines_; }
    const std::vector<Edge>& arcs() const { return arcs_; }

private:
    std::vector<Edge> split_at_corners(const Edge& edge) const {
        std::vector<std::pair<double, Point>> stops;
        for (const Point corner : corners_) {
            const double fraction = edge.nearest(corner);
            if (same_point(edge.at(fraction), corner)) {
                stops.emplace_back(fraction, corner);
            }
        }
        std::ranges::sort(stops, {}, &std::pair<double, Point>::first);
        std::vector<Edge> pieces;
        for (std::size_t i = 1; i < stops.size(); ++i) {
            pieces.push_back(
                {stops[i - 1].second, stops[i].second, edge.sweep * (stops[i].first - stops[i - 1].first)});
        }
        return pieces;
    }

    Polyline polyline_of(const Edge& piece) {
        for (std::size_t i = 0; i < pieces_.size(); ++i) {
            const Edge& known = pieces_[i];
            if (same_point(known.at(0.5), piece.at(0.5))) {
                if (same_point(known.from, piece.from)) {
                    return polylines_[i];
                }
                if (same_point(known.to, piece.from)) {
                    return {polylines_[i].rbegin(), polylines_[i].rend()};
                }
            }
        }
        pieces_.push_back(piece);
        Polyline& points = polylines_.emplace_back(Polyline{piece.from});
        for (const Edge& side : divide_edge(piece, size_, chords_)) {
            points.push_back(side.to);
            if (side.sweep != 0) {
                arcs_.push_back(side);
            }
        }
        return points;
    }

    const SizeField& size_;
    ChordLimits chords_;
    std::vector<Point> corners_;
    std::vector<Edge> pieces_;
    std::vector<Polyline> polylines_;
    std::vector<Edge> arcs_;
};

bool polygon_contains(const Polyline& polygon, Point point) {
    bool inside = false;
    for (std::size_t i = 0, j = polygon.size() - 1; i < polygon.size(); j = i++) {
        const Point a = polygon[i];
        const Point b = polygon[j];
        if ((a.y > point.y) != (b.y > point.y) && point.x < a.x + (point.y - a.y) * (b.x - a.x) / (b.y - a.y)) {
            inside = !inside;
        }
    }
    return inside;
}

}  // namespace

Mesh mesh_half_cell(const HalfCell& cell, const SizeField& size, double max_turn, double max_sag) {
    SharedEdges edges(cell, size, {max_turn, max_sag});
    std::vector<Polyline> polygons;
    polygons.reserve(cell.regions.size());
    for (const Region& region : cell.regions) {
        polygons.push_back(edges.add_outline(region.outline));
    }
    Mesh mesh = triangulate(edges.polylines(), size);
    mesh.arcs = edges.arcs();
    for (Triangle& triangle : mesh.triangles) {
        const auto [a, b, c] = triangle.nodes;
        const Point centroid = (1.0 / 3) * (mesh.nodes[a] + mesh.nodes[b] + mesh.nodes[c]);
        triangle.region = static_cast<int>(polygons.size()) - 1;
        while (triangle.region >= 0 && !polygon_contains(polygons[triangle.region], centroid)) {
            --triangle.region;
        }
        if (triangle.region < 0) {
            throw EvaluationFailure("meshing: the outlines enclose an area of no region");
        }
    }
    return mesh;
}

}  // namespace fluxfront
