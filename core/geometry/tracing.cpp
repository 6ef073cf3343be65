#include "core/geometry/tracing.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "core/constants.hpp"
#include "core/geometry/chain.hpp"
#include "core/geometry/crossings.hpp"
#include "core/geometry/edge_graph.hpp"

namespace fluxfront {
namespace {

constexpr double sharpest_facet = 8 * degree;

/// The turn on passing through a node with two links.
double turn_at_node(const EdgeGraph& graph, int node) {
    const auto heading = [&](int i) { return heading_at(graph.leaving(graph.meeting[node][i], node), 0); };
    return std::abs(angle_between(-1 * heading(0), heading(1)));
}

std::vector<Tracing::LooseEnd> prune_loose_ends(EdgeGraph& graph) {
    std::vector<Tracing::LooseEnd> ends;
    std::vector<int> starts;
    for (int node = 0; node < std::ssize(graph.nodes); ++node) {
        if (graph.meeting[node].size() != 1) {
            continue;
        }
        starts.push_back(node);
        Tracing::LooseEnd& end = ends.emplace_back(Tracing::LooseEnd{graph.nodes[node]});
        for (int at = node, link = graph.meeting[node][0];; link = graph.meeting[at][0] + graph.meeting[at][1] - link) {
            end.length += graph.leaving(link, at).length();
            std::ranges::copy(graph.links[link].sources, std::back_inserter(end.sources));
            at = graph.other_end(link, at);
            if (graph.meeting[at].size() != 2) {
                break;
            }
            end.has_corner |= turn_at_node(graph, at) > sharpest_facet;
        }
    }
    for (int node : starts) {
        while (graph.meeting[node].size() == 1) {
            const int link = graph.meeting[node][0];
            node = graph.other_end(link, node);
            graph.remove(link);
        }
    }
    return ends;
}

/// The one line or arc that a run of edges stands for. Four or more like chords are the facets of an arc.
std::optional<Edge> one_edge_for(std::span<const Edge> run, double tolerance) {
    const Point from = run.front().from;
    const Point to = run.back().to;
    const Point middle = run[run.size() / 2].from;
    const auto [shortest, longest] = std::ranges::minmax(run, {}, &Edge::length);
    const bool faceted = run.size() >= 4 && longest.length() < 2 * shortest.length() &&
                         std::ranges::all_of(run, [](const Edge& edge) { return edge.sweep == 0; });
    // The middle of its length fixes an arc best, unless that lies on a facet.
    double rest = length_of({run.begin(), run.end()}) / 2;
    auto half = run.begin();
    for (; rest > half->length() && half + 1 != run.end(); ++half) {
        rest -= half->length();
    }
    const Point through = faceted ? middle : half->at(rest / half->length());
    for (const Edge whole : {Edge{from, to}, Edge{from, to, 2 * angle_between(through - from, to - through)}}) {
        const auto follows = [&](const Edge& edge) {
            return whole.distance(edge.to) <= tolerance && (faceted || whole.distance(edge.at(0.5)) <= tolerance);
        };
        if (from != to && std::abs(whole.sweep) < 0.51 * pi && std::ranges::all_of(run, follows)) {
            return whole;
        }
    }
    return std::nullopt;
}

/// Joins as many links as can be, from a node along one of its links. Gives the node at which that ends.
int join_onwards(EdgeGraph& graph, int start, int first, double tolerance) {
    constexpr std::size_t longest_run = 100;
    std::vector<int> links = {first};
    std::vector<int> nodes = {graph.other_end(first, start)};
    Chain run = {graph.leaving(first, start)};
    for (int at = nodes.back(); at != start && graph.meeting[at].size() == 2 && run.size() < longest_run &&
                                turn_at_node(graph, at) < sharpest_facet;
         at = nodes.back()) {
        links.push_back(graph.meeting[at][0] + graph.meeting[at][1] - links.back());
        run.push_back(graph.leaving(links.back(), at));
        nodes.push_back(graph.other_end(links.back(), at));
    }
    for (std::size_t count = run.size(); count > 1; --count) {
        if (const std::optional<Edge> whole = one_edge_for(std::span(run).first(count), tolerance)) {
            EdgeGraph::Link joined{start, nodes[count - 1], whole->sweep};
            for (const int link : std::span(links).first(count)) {
                std::ranges::copy(graph.links[link].sources, std::back_inserter(joined.sources));
                graph.remove(link);
            }
            graph.add(joined);
            return joined.to;
        }
    }
    return nodes[0];
}

/// From corners first, so that a run is taken from its true start.
void join_runs(EdgeGraph& graph, double tolerance) {
    const auto is_smooth = [&](int node) {
        return graph.meeting[node].size() == 2 && turn_at_node(graph, node) < sharpest_facet;
    };
    std::vector<bool> done(graph.links.size());
    const auto is_open = [&](int link) { return link < std::ssize(done) && !done[link]; };
    for (const bool from_corners : {true, false}) {
        for (int node = 0; node < std::ssize(graph.nodes); ++node) {
            for (int at = node; !from_corners || at != node || !is_smooth(node);) {
                const auto link = std::ranges::find_if(graph.meeting[at], is_open);
                if (link == graph.meeting[at].end() && at == node) {
                    break;
                }
                if (link == graph.meeting[at].end()) {
                    at = node;
                    continue;
                }
                done[*link] = true;
                at = join_onwards(graph, at, *link, tolerance);
            }
        }
    }
}

void copy_graph(const EdgeGraph& graph, Tracing& traced) {
    std::vector<int> numbers(graph.nodes.size(), -1);
    const auto number_of = [&](int node) {
        if (numbers[node] < 0) {
            numbers[node] = static_cast<int>(traced.map.points.size());
            traced.map.points.push_back(graph.nodes[node]);
            traced.fans.emplace_back();
        }
        traced.fans[numbers[node]].push_back(static_cast<int>(traced.map.curves.size()));
        return numbers[node];
    };
    for (const EdgeGraph::Link& link : graph.links) {
        if (!link.sources.empty()) {
            const PlanarMap::Curve curve{number_of(link.from), number_of(link.to), link.sweep};
            traced.map.curves.push_back(curve);
            traced.sources.push_back(link.sources);
        }
    }
}

/// Curves that leave at a tangent are told apart some way out.
void sort_fans(Tracing& traced) {
    for (int point = 0; point < std::ssize(traced.fans); ++point) {
        const auto leaving = [&](int curve) {
            return traced.map.edge_of({curve, traced.map.curves[curve].from != point});
        };
        std::vector<int>& fan = traced.fans[point];
        const auto length = [&](int curve) { return leaving(curve).length(); };
        const double reach = length(std::ranges::min(fan, {}, length));
        std::ranges::stable_sort(fan, {}, [&](int curve) {
            return angle_of(leaving(curve).at(reach / length(curve)) - traced.map.points[point]);
        });
    }
}

std::multimap<double, PlanarMap::Loop> loops_by_area(const Tracing& traced) {
    const PlanarMap& map = traced.map;
    std::multimap<double, PlanarMap::Loop> loops;
    std::vector<bool> taken(2 * map.curves.size());
    for (int start = 0; start < std::ssize(taken); ++start) {
        PlanarMap::Loop loop;
        for (PlanarMap::Side side{start / 2, start % 2 == 1}; !taken[2 * side.curve + (side.reversed ? 1 : 0)];) {
            taken[2 * side.curve + (side.reversed ? 1 : 0)] = true;
            loop.push_back(side);
            const int point = side.reversed ? map.curves[side.curve].from : map.curves[side.curve].to;
            const std::vector<int>& fan = traced.fans[point];
            const int next = fan[(std::ranges::find(fan, side.curve) - fan.begin() + fan.size() - 1) % fan.size()];
            side = {next, map.curves[next].from != point};
        }
        if (!loop.empty()) {
            loops.emplace(signed_area(map.outline_of(loop)), loop);
        }
    }
    return loops;
}

/// A clockwise loop is a hole in the smallest face around it.
void find_faces(Tracing& traced, double tolerance) {
    PlanarMap& map = traced.map;
    const std::multimap<double, PlanarMap::Loop> loops = loops_by_area(traced);
    for (auto outer = loops.upper_bound(0); outer != loops.end(); ++outer) {
        map.faces.push_back({static_cast<int>(map.faces.size()), {outer->second}});
    }
    const FaceFinder around(map);
    for (auto hole = loops.begin(); hole != loops.upper_bound(0); ++hole) {
        const Edge edge = std::ranges::max(edges_of(map.outline_of(hole->second)), {}, &Edge::length);
        const int face = around.face_at(edge.at(0.5) + tolerance / 100 * rotated(heading_at(edge, 0.5), pi / 2));
        if (face != PlanarMap::nothing) {
            map.faces[face].loops.push_back(hole->second);
        }
    }
    for (const PlanarMap::Face& face : map.faces) {
        for (const PlanarMap::Loop& loop : face.loops) {
            for (const PlanarMap::Side side : loop) {
                (side.reversed ? map.curves[side.curve].right : map.curves[side.curve].left) = face.patch;
            }
        }
    }
}

}  // namespace

Tracing trace_edges(std::span<const Edge> edges, double tolerance) {
    EdgeGraph graph(edges, tolerance);
    Tracing traced{.loose_ends = prune_loose_ends(graph)};
    join_runs(graph, tolerance / 2);
    copy_graph(graph, traced);
    sort_fans(traced);
    find_faces(traced, tolerance);
    return traced;
}

FaceFinder::FaceFinder(const PlanarMap& map) {
    for (const PlanarMap::Face& face : map.faces) {
        Border& border = faces_.emplace_back(Border{edges_of(map, face)});
        border.centre = border.edges[0].from;
        for (const Edge& edge : border.edges) {
            border.reach = std::max(border.reach, norm(edge.from - border.centre) + edge.length());
        }
    }
}

int FaceFinder::face_at(Point point) const {
    const auto face = std::ranges::find_if(faces_, [&](const Border& border) {
        return norm(point - border.centre) <= border.reach && encloses(border.edges, point);
    });
    return face == faces_.end() ? PlanarMap::nothing : static_cast<int>(face - faces_.begin());
}

std::vector<Edge> edges_of(const PlanarMap& map, const PlanarMap::Face& face) {
    std::vector<Edge> edges;
    for (const PlanarMap::Loop& loop : face.loops) {
        std::ranges::transform(loop, std::back_inserter(edges),
                               [&](PlanarMap::Side side) { return map.edge_of(side); });
    }
    return edges;
}

Outline slit_outline(const PlanarMap& map, const PlanarMap::Face& face) {
    Outline outline = map.outline_of(face.loops[0]);
    std::vector<Edge> obstacles = edges_of(map, face);
    std::vector<Outline> holes;
    for (const PlanarMap::Loop& loop : std::span(face.loops).subspan(1)) {
        holes.push_back(map.outline_of(loop));
    }
    const auto is_clear = [&](const Edge& slit) {
        const Edge inner = piece_of(slit, 0.01, 0.99);
        return encloses(edges_of(map, face), slit.at(0.5)) && std::ranges::none_of(obstacles, [&](const Edge& edge) {
                   return !crossings_of(inner, edge).empty() || edge.distance(slit.at(0.5)) < slit.length() / 20;
               });
    };
    while (!holes.empty()) {
        std::multimap<double, std::array<std::size_t, 3>> slits;
        for (std::size_t hole = 0; hole < holes.size(); ++hole) {
            for (std::size_t inner = 0; inner < holes[hole].size(); ++inner) {
                for (std::size_t outer = 0; outer < outline.size(); ++outer) {
                    slits.insert({norm(holes[hole][inner].at - outline[outer].at), {hole, inner, outer}});
                }
            }
        }
        const auto slit_of = [&](const auto& entry) {
            return Edge{holes[entry.second[0]][entry.second[1]].at, outline[entry.second[2]].at};
        };
        const auto clear = std::ranges::find_if(slits, is_clear, slit_of);
        const auto& chosen = clear == slits.end() ? *slits.begin() : *clear;
        const auto [hole, inner, outer] = chosen.second;
        obstacles.push_back(slit_of(chosen));
        Outline detour = holes[hole];
        std::rotate(detour.begin(), detour.begin() + static_cast<std::ptrdiff_t>(inner), detour.end());
        detour.push_back({detour.front().at});
        detour.insert(detour.begin(), Vertex{outline[outer].at});
        outline.insert(outline.begin() + static_cast<std::ptrdiff_t>(outer), detour.begin(), detour.end());
        holes.erase(holes.begin() + static_cast<std::ptrdiff_t>(hole));
    }
    return outline;
}

}  // namespace fluxfront
