#include "core/geometry/mesh.hpp"

#include <algorithm>
#include <utility>

#include "core/errors.hpp"
#include "core/geometry/triangulation.hpp"

namespace fluxfront {
namespace {

bool same_point(Point a, Point b) {
    return norm(a - b) <= same_point_distance;
}

double longest_chord_on(const Edge& edge, const MeshRules& rules) {
    if (edge.sweep == 0) {
        return edge.length();
    }
    const double radius = edge.length() / std::abs(edge.sweep);
    const double for_shape = std::min(radius * rules.max_turn, std::sqrt(8 * radius * rules.max_sag));
    return std::min(edge.length(), std::max(for_shape, rules.slivers.thin / 4));
}

/// The fractions of an edge's length at which it is cut into pieces as long as the size field asks.
std::vector<double> cuts_by_size(const Edge& edge, const MeshRules& rules) {
    constexpr int samples_per_size = 3;
    const SizeField& size = rules.size;
    const double length = edge.length();
    const double longest = longest_chord_on(edge, rules);
    std::vector<double> fractions = {0};
    std::vector<double> elements = {0};  // how many fit up to each fraction
    while (fractions.back() < 1) {
        const double start = fractions.back();
        const double step = std::min(size(edge.at(start)), longest) / (samples_per_size * length);
        const double end = std::min(1.0, start + step);
        fractions.push_back(end);
        elements.push_back(elements.back() +
                           (end - start) * length / std::min(size(edge.at((start + end) / 2)), longest));
        require_solvable(fractions.size() / samples_per_size, rules.max_nodes);
    }
    const int count = std::max(1, static_cast<int>(std::ceil(elements.back() - 0.3)));
    std::vector<double> cuts;
    std::size_t sample = 1;
    for (int i = 1; i < count; ++i) {
        const double wanted = elements.back() * i / count;
        while (elements[sample] < wanted) {
            ++sample;
        }
        const double within = (wanted - elements[sample - 1]) / (elements[sample] - elements[sample - 1]);
        cuts.push_back(std::lerp(fractions[sample - 1], fractions[sample], within));
    }
    return cuts;
}

/// The outlines of a cell as polylines, in which an edge that regions share is divided once.
class SharedEdges {
public:
    SharedEdges(const std::vector<Outline>& outlines, const MeshRules& rules) : rules_(rules) {
        for (const Outline& outline : outlines) {
            for (const Vertex& vertex : outline) {
                if (std::ranges::none_of(corners_, [&](Point corner) { return same_point(corner, vertex.at); })) {
                    corners_.push_back(vertex.at);
                }
            }
        }
        std::ranges::for_each(corners_, [&](Point corner) { add_node(corner); });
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
    struct Node {
        Point at;
        double thin = 0;  ///< m: an edge nearer than this gets a node opposite this one
    };

    double thin_at(Point point) const { return rules_.slivers.thin_beside(rules_.size(point)); }

    void add_node(Point point) {
        nodes_.push_back({point, thin_at(point)});
        require_solvable(nodes_.size(), rules_.max_nodes);
    }

    std::vector<Edge> split_at_corners(const Edge& edge) const {
        std::vector<std::pair<double, Point>> stops;
        for (const Point corner : corners_) {
            const double fraction = edge.nearest(corner);
            if (norm(edge.at(fraction) - corner) <= rules_.slivers.merged) {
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

    /// The two sides of a thin part have their nodes opposite each other. Otherwise the triangles between them would be
    /// flat, and chords of arcs could cross.
    std::vector<double> cuts_of(const Edge& piece) const {
        const double length = piece.length();
        const Point middle = piece.at(0.5);
        std::vector<double> cuts;
        const auto add = [&](double fraction, double apart) {
            if (std::ranges::all_of(cuts, [&](double cut) { return std::abs(cut - fraction) * length > apart; })) {
                cuts.push_back(fraction);
            }
        };
        for (const auto& [at, thin] : nodes_) {
            const bool in_reach = norm(at - middle) < length / 2 + thin;
            if (const auto fraction = in_reach ? facing_fraction(piece, at, thin) : std::nullopt) {
                add(*fraction, std::max(piece.distance(at), least_merged));
            }
        }
        if (cuts.empty()) {
            return cuts_by_size(piece, rules_);
        }
        for (const double fraction : cuts_by_size(piece, rules_)) {
            const Point point = piece.at(fraction);
            const double thin = thin_at(point);
            if (std::ranges::none_of(
                    pieces_, [&](const Edge& known) { return facing_fraction(known, point, thin).has_value(); })) {
                add(fraction, std::min(thin, longest_chord_on(piece, rules_) / 3));
            }
        }
        std::ranges::sort(cuts);
        return cuts;
    }

    Polyline polyline_of(const Edge& piece) {
        for (std::size_t i = 0; i < pieces_.size(); ++i) {
            const Edge& known = pieces_[i];
            if (norm(known.at(0.5) - piece.at(0.5)) <= rules_.slivers.merged) {
                if (same_point(known.from, piece.from) && same_point(known.to, piece.to)) {
                    return polylines_[i];
                }
                if (same_point(known.to, piece.from) && same_point(known.from, piece.to)) {
                    return {polylines_[i].rbegin(), polylines_[i].rend()};
                }
            }
        }
        std::vector<double> cuts = cuts_of(piece);
        cuts.push_back(1);
        pieces_.push_back(piece);
        Polyline& points = polylines_.emplace_back(Polyline{piece.from});
        for (double done = 0; const double fraction : cuts) {
            const Edge side{points.back(), fraction < 1 ? piece.at(fraction) : piece.to,
                            piece.sweep * (fraction - std::exchange(done, fraction))};
            points.push_back(side.to);
            if (fraction < 1) {
                add_node(side.to);
            }
            if (side.sweep != 0) {
                arcs_.push_back(side);
            }
        }
        return points;
    }

    const MeshRules& rules_;
    std::vector<Point> corners_;
    std::vector<Node> nodes_;  // the corners, and those along the pieces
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

Mesh mesh_half_cell(const HalfCell& cell, const MeshRules& rules) {
    const std::vector<Outline> outlines = merged_outlines(cell, rules.slivers.merged);
    SharedEdges edges(outlines, rules);
    std::vector<Polyline> polygons;
    polygons.reserve(outlines.size());
    for (const Outline& outline : outlines) {
        polygons.push_back(edges.add_outline(outline));
    }
    Mesh mesh = triangulate(edges.polylines(), rules);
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
