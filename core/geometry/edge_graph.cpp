#include "core/geometry/edge_graph.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "core/constants.hpp"
#include "core/geometry/crossings.hpp"
#include "core/geometry/point_index.hpp"
#include "core/limits.hpp"

namespace fluxfront {
namespace {

struct EdgeBox {
    Interval x;
    Interval y;

    EdgeBox(const Edge& edge, double margin) {
        margin += norm(edge.to - edge.from) * std::abs(std::tan(edge.sweep / 4)) / 2;
        x = {std::min(edge.from.x, edge.to.x) - margin, std::max(edge.from.x, edge.to.x) + margin};
        y = {std::min(edge.from.y, edge.to.y) - margin, std::max(edge.from.y, edge.to.y) + margin};
    }
};

/// Edges that were meant to touch, or to lie on each other, cross at a flat angle by a hair.
bool truly_crosses(const Edge& one, const Edge& other, Point at, double tolerance) {
    const double sine = std::abs(cross(heading_at(one, one.nearest(at)), heading_at(other, other.nearest(at))));
    const bool touches = std::min({one.distance(other.from), one.distance(other.to), other.distance(one.from),
                                   other.distance(one.to)}) <= tolerance;
    return sine > (touches ? 6 : 0.5) * degree;
}

void add_crossings(std::span<const Edge> edges, double tolerance, PointIndex& index) {
    constexpr std::size_t most_pairs = 40 * limits::drawing_curves;
    std::vector<std::pair<EdgeBox, const Edge*>> boxes;
    for (const Edge& edge : edges) {
        boxes.emplace_back(EdgeBox(edge, 0), &edge);
    }
    std::ranges::stable_sort(boxes, {}, [](const auto& box) { return box.first.x.low; });
    std::size_t pairs = 0;
    for (auto one = boxes.begin(); one != boxes.end(); ++one) {
        for (auto other = one + 1; other != boxes.end() && other->first.x.low <= one->first.x.high; ++other) {
            if (other->first.y.low > one->first.y.high || other->first.y.high < one->first.y.low) {
                continue;
            }
            for (const Point at : crossings_of(*one->second, *other->second)) {
                if (truly_crosses(*one->second, *other->second, at, tolerance)) {
                    index.number_of(at);
                }
            }
            if (++pairs > most_pairs || index.points().size() > 2 * limits::drawing_curves) {
                throw ValueError("its curves cross each other too often", "Leave out hatching and helper lines.");
            }
        }
    }
}

}  // namespace

EdgeGraph::EdgeGraph(std::span<const Edge> edges, double tolerance) {
    PointIndex index(tolerance);
    std::vector<Link> whole;
    std::vector<Edge> snapped;
    for (int source = 0; const Edge& edge : edges) {
        const Link link{index.number_of(edge.from), index.number_of(edge.to), edge.sweep, {source++}};
        if (link.from != link.to) {
            whole.push_back(link);
            snapped.push_back({index.points()[link.from], index.points()[link.to], link.sweep});
        }
    }
    add_crossings(snapped, tolerance, index);
    nodes = index.points();
    meeting.resize(nodes.size());

    std::vector<int> by_x(nodes.size());
    std::iota(by_x.begin(), by_x.end(), 0);
    const auto x_of = [&](int node) { return nodes[node].x; };
    std::ranges::stable_sort(by_x, {}, x_of);
    for (std::size_t i = 0; i < whole.size(); ++i) {
        const EdgeBox box(snapped[i], tolerance);
        std::map<double, int> stops = {{0, whole[i].from}, {1, whole[i].to}};
        for (auto node = std::ranges::lower_bound(by_x, box.x.low, {}, x_of);
             node != by_x.end() && x_of(*node) <= box.x.high; ++node) {
            if (*node != whole[i].from && *node != whole[i].to && box.y.holds(nodes[*node].y) &&
                snapped[i].distance(nodes[*node]) <= tolerance) {
                stops.emplace(snapped[i].nearest(nodes[*node]), *node);
            }
        }
        for (auto from = stops.begin(), to = std::next(from); to != stops.end(); from = to++) {
            const Link piece{from->second, to->second, whole[i].sweep * (to->first - from->first), whole[i].sources};
            const Point middle = Edge{nodes[piece.from], nodes[piece.to], piece.sweep}.at(0.5);
            const auto twin = std::ranges::find_if(meeting[piece.from], [&](int link) {
                return other_end(link, piece.from) == piece.to &&
                       norm(leaving(link, piece.from).at(0.5) - middle) <= 2 * tolerance;
            });
            if (twin == meeting[piece.from].end()) {
                add(piece);
            } else {
                links[*twin].sources.push_back(piece.sources[0]);
            }
        }
    }
}

Edge EdgeGraph::leaving(int link, int node) const {
    return {nodes[node], nodes[other_end(link, node)],
            links[link].from == node ? links[link].sweep : -links[link].sweep};
}

void EdgeGraph::remove(int link) {
    std::erase(meeting[links[link].from], link);
    std::erase(meeting[links[link].to], link);
    links[link].sources.clear();
}

void EdgeGraph::add(Link link) {
    meeting[link.from].push_back(static_cast<int>(links.size()));
    meeting[link.to].push_back(static_cast<int>(links.size()));
    links.push_back(std::move(link));
}

}  // namespace fluxfront
