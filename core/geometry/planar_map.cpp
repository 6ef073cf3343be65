#include "core/geometry/planar_map.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <stdexcept>

#include "core/constants.hpp"
#include "core/geometry/crossings.hpp"
#include "core/geometry/point_index.hpp"

namespace fluxfront {
namespace {

using Curve = PlanarMap::Curve;
using Side = PlanarMap::Side;

constexpr double longest_sweep = pi / 2 + 1e-9;
constexpr double beside_edge = 3 * same_point_distance;

Point left_of(const Edge& edge, double distance) {
    return edge.at(0.5) + distance * rotated(heading_at(edge, 0.5), pi / 2);
}

/// The bounding circle of an edge or an outline, to reject distant ones quickly.
struct Reach {
    Point centre;
    double radius = 0;

    explicit Reach(std::span<const Edge> edges) : centre(edges.empty() ? Point{} : edges[0].at(0.5)) {
        for (const Edge& edge : edges) {
            radius = std::max(radius, norm(edge.at(0.5) - centre) + edge.length() / 2 + beside_edge);
        }
    }
    bool holds(Point point) const { return dot(point - centre, point - centre) <= square(radius); }
};

std::vector<Edge> short_edges_of(const Outline& outline) {
    std::vector<Edge> pieces;
    for (const Edge& edge : edges_of(outline)) {
        const double count = std::max(1.0, std::ceil(std::abs(edge.sweep) / longest_sweep));
        for (int i = 0; i < count; ++i) {
            pieces.push_back({edge.at(i / count), edge.at((i + 1) / count), edge.sweep / count});
        }
    }
    return pieces;
}

class MapMaker {
public:
    explicit MapMaker(std::span<const Patch> patches) : patches_(patches) {
        PointIndex index;
        for (const Patch& patch : patches) {
            reaches_.emplace_back(edges_.emplace_back(short_edges_of(patch.outline)));
            for (const Edge& edge : edges_.back()) {
                index.number_of(edge.from);
            }
        }
        map_.points = index.points();
    }

    PlanarMap make() && {
        for (const std::vector<Edge>& edges : edges_) {
            std::ranges::for_each(edges, [&](const Edge& edge) { add_pieces_of(edge); });
        }
        join_curves();
        drop_unused_points();
        trace_faces();
        return std::move(map_);
    }

private:
    int body_of(int patch) const { return patch == PlanarMap::nothing ? patch : patches_[patch].body; }
    int patch_left_of(Side side) const {
        return side.reversed ? map_.curves[side.curve].right : map_.curves[side.curve].left;
    }
    int start_of(Side side) const { return side.reversed ? map_.curves[side.curve].to : map_.curves[side.curve].from; }
    int end_of(Side side) const { return start_of({side.curve, !side.reversed}); }

    int patch_at(Point point) const {
        int patch = static_cast<int>(patches_.size()) - 1;
        while (patch >= 0 && !(reaches_[patch].holds(point) && encloses(edges_[patch], point))) {
            --patch;
        }
        return body_of(patch) == PlanarMap::nothing ? PlanarMap::nothing : patch;
    }

    void add_pieces_of(const Edge& edge) {
        std::map<double, int> stops;
        const Reach reach({&edge, 1});
        for (int point = 0; point < std::ssize(map_.points); ++point) {
            if (reach.holds(map_.points[point]) && edge.distance(map_.points[point]) <= same_point_distance) {
                stops.emplace(edge.nearest(map_.points[point]), point);
            }
        }
        for (auto from = stops.begin(), to = std::next(from); to != stops.end(); from = to++) {
            add_curve({from->second, to->second, edge.sweep * (to->first - from->first)});
        }
    }

    void add_curve(Curve curve) {
        const Edge edge{map_.points[curve.from], map_.points[curve.to], curve.sweep};
        const std::size_t known = middles_.points().size();
        if (middles_.number_of(edge.at(0.5)) < static_cast<int>(known)) {
            return;
        }
        curve.left = patch_at(left_of(edge, beside_edge));
        curve.right = patch_at(left_of(edge, -beside_edge));
        if (body_of(curve.left) != body_of(curve.right)) {
            map_.curves.push_back(curve);
        }
    }

    bool continues(const Edge& first, const Edge& second) const {
        const Edge whole{first.from, second.to, first.sweep + second.sweep};
        return (first.sweep == 0) == (second.sweep == 0) && std::abs(whole.sweep) <= longest_sweep &&
               std::ranges::all_of(std::array{first.at(0.5), first.to, second.at(0.5)},
                                   [&](Point point) { return whole.distance(point) <= same_point_distance; });
    }

    /// Removes the points that only divide a line or an arc.
    void join_curves() {
        std::vector<std::vector<int>> meeting(map_.points.size());
        for (int i = 0; i < std::ssize(map_.curves); ++i) {
            meeting[map_.curves[i].from].push_back(i);
            meeting[map_.curves[i].to].push_back(i);
        }
        for (int point = 0; point < std::ssize(meeting); ++point) {
            if (meeting[point].size() != 2) {
                continue;
            }
            const Side in{meeting[point][0], map_.curves[meeting[point][0]].from == point};
            const Side out{meeting[point][1], map_.curves[meeting[point][1]].to == point};
            if (continues(map_.edge_of(in), map_.edge_of(out))) {
                std::ranges::replace(meeting[end_of(out)], out.curve, in.curve);
                map_.curves[in.curve] = {start_of(in), end_of(out), map_.edge_of(in).sweep + map_.edge_of(out).sweep,
                                         patch_left_of(in), patch_left_of({in.curve, !in.reversed})};
                map_.curves[out.curve] = {};
            }
        }
        std::erase_if(map_.curves, [](const Curve& curve) { return curve.from == curve.to; });
    }

    void drop_unused_points() {
        PointIndex used;
        for (Curve& curve : map_.curves) {
            curve.from = used.number_of(map_.points[curve.from]);
            curve.to = used.number_of(map_.points[curve.to]);
        }
        map_.points = used.points();
    }

    /// Takes a loop from the sides of one body, by their starts. The sharpest left turn parts faces that only touch.
    PlanarMap::Loop take_loop(std::multimap<int, Side>& sides) const {
        PlanarMap::Loop loop = {sides.begin()->second};
        while (true) {
            const Point heading = heading_at(map_.edge_of(loop.back()), 1);
            const auto [first, last] = sides.equal_range(end_of(loop.back()));
            const auto next = std::ranges::max_element(first, last, {}, [&](const auto& entry) {
                return angle_between(heading, heading_at(map_.edge_of(entry.second), 0));
            });
            if (next == last) {
                throw std::logic_error("outlines cross between their vertices");
            }
            const Side side = sides.extract(next).mapped();
            if (side.curve == loop.front().curve) {
                return loop;
            }
            loop.push_back(side);
        }
    }

    void trace_faces() {
        std::map<int, std::multimap<int, Side>> by_body;
        for (int curve = 0; curve < std::ssize(map_.curves); ++curve) {
            for (const Side side : {Side{curve, false}, Side{curve, true}}) {
                by_body[body_of(patch_left_of(side))].emplace(start_of(side), side);
            }
        }
        by_body.erase(PlanarMap::nothing);
        for (auto& [body, sides] : by_body) {
            std::multimap<double, PlanarMap::Loop> by_area;
            while (!sides.empty()) {
                PlanarMap::Loop loop = take_loop(sides);
                by_area.emplace(signed_area(map_.outline_of(loop)), std::move(loop));
            }
            add_faces(by_area);
        }
    }

    /// A hole belongs to the smallest outer loop around it.
    void add_faces(const std::multimap<double, PlanarMap::Loop>& by_area) {
        const auto first_face = std::ssize(map_.faces);
        const auto first_outer = by_area.upper_bound(0);
        for (auto outer = first_outer; outer != by_area.end(); ++outer) {
            map_.faces.push_back({patch_left_of(outer->second[0]), {outer->second}});
        }
        for (auto hole = by_area.begin(); hole != first_outer; ++hole) {
            const Point beside = left_of(map_.edge_of(hole->second[0]), beside_edge);
            const auto around = std::find_if(map_.faces.begin() + first_face, map_.faces.end(), [&](const auto& face) {
                return encloses(edges_of(map_.outline_of(face.loops[0])), beside);
            });
            map_.faces.at(around - map_.faces.begin()).loops.push_back(hole->second);
        }
    }

    std::span<const Patch> patches_;
    std::vector<std::vector<Edge>> edges_;  // by patch
    std::vector<Reach> reaches_;
    PointIndex middles_;  // of the curves that have been looked at
    PlanarMap map_;
};

}  // namespace

Edge PlanarMap::edge_of(Side side) const {
    const Curve& curve = curves[side.curve];
    return side.reversed ? Edge{points[curve.to], points[curve.from], -curve.sweep}
                         : Edge{points[curve.from], points[curve.to], curve.sweep};
}

Outline PlanarMap::outline_of(const Loop& loop) const {
    Outline outline;
    for (const Side side : loop) {
        outline.push_back({edge_of(side).from, edge_of(side).sweep});
    }
    return outline;
}

Point PlanarMap::point_inside(const Face& face) const {
    constexpr std::size_t edges_tried = 6;
    constexpr int halvings = 12;
    std::vector<Edge> edges;
    for (const Loop& loop : face.loops) {
        std::ranges::transform(loop, std::back_inserter(edges), [&](Side side) { return edge_of(side); });
    }
    std::ranges::stable_sort(edges, std::greater(), &Edge::length);
    Point best = left_of(edges[0], beside_edge);
    double widest = 0;
    for (const Edge& start : std::span(edges).first(std::min(edges_tried, edges.size()))) {
        for (int halving = 1; halving <= halvings; ++halving) {
            const Point point = left_of(start, std::ldexp(start.length(), -halving));
            double clearance = std::numeric_limits<double>::infinity();
            for (const Edge& edge : edges) {
                clearance = std::min(clearance, edge.distance(point));
            }
            if (clearance > widest && encloses(edges, point)) {
                best = point;
                widest = clearance;
            }
        }
    }
    return best;
}

PlanarMap planar_map(std::span<const Patch> patches) {
    return MapMaker(patches).make();
}

}  // namespace fluxfront
