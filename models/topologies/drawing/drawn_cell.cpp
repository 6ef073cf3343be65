#include "models/topologies/drawing/drawn_cell.hpp"

#include <algorithm>

namespace fluxfront {

bool DrawnCell::holds(Filling filling) const {
    return std::ranges::count(faces, filling, &CellFace::filling) > 0;
}

double DrawnCell::area_of(Filling filling) const {
    double area = 0;
    for (const PlanarMap::Face& face : map.faces) {
        for (const PlanarMap::Loop& loop : face.loops) {
            area += faces[face.patch].filling == filling ? signed_area(map.outline_of(loop)) : 0;
        }
    }
    return area;
}

bool DrawnCell::on_circle(const Edge& edge, double radius) const {
    return std::ranges::all_of(std::array{edge.from, edge.at(0.5), edge.to},
                               [&](Point point) { return std::abs(norm(point) - radius) < same_point_distance; });
}

bool DrawnCell::on_border(const Edge& edge) const {
    return on_axis(edge, 0) || on_axis(edge, 1) || on_circle(edge, gap_radius) || on_circle(edge, back_radius);
}

std::optional<int> DrawnCell::axis_along(int face) const {
    for (const int line : {0, 1}) {
        if (std::ranges::any_of(edges_of(map, map.faces[face]),
                                [&](const Edge& edge) { return on_axis(edge, line); })) {
            return line;
        }
    }
    return std::nullopt;
}

std::vector<PlanarMap::Side> DrawnCell::border_of(const std::vector<int>& group) const {
    std::vector<PlanarMap::Side> sides;
    for (const int face : group) {
        for (const PlanarMap::Loop& loop : map.faces[face].loops) {
            std::ranges::copy_if(loop, std::back_inserter(sides),
                                 [&](PlanarMap::Side side) { return std::ranges::count(group, beyond(side)) == 0; });
        }
    }
    return sides;
}

std::vector<std::vector<int>> DrawnCell::groups_of(const std::function<bool(int)>& test) const {
    std::vector<std::vector<int>> groups;
    std::vector<bool> taken(faces.size());
    const auto take = [&](int face) {
        return face != PlanarMap::nothing && !taken[face] && test(face) && (taken[face] = true);
    };
    for (int first = 0; first < std::ssize(faces); ++first) {
        if (!take(first)) {
            continue;
        }
        std::vector<int>& group = groups.emplace_back(1, first);
        for (std::size_t next = 0; next < group.size(); ++next) {
            for (const PlanarMap::Side side : border_of({group[next]})) {
                if (take(beyond(side))) {
                    group.push_back(beyond(side));
                }
            }
        }
    }
    return groups;
}

std::vector<std::vector<int>> DrawnCell::magnets() const {
    return groups_of([&](int face) { return faces[face].filling == Filling::magnet; });
}

std::vector<std::vector<int>> DrawnCell::cavities() const {
    return groups_of([&](int face) { return faces[face].filling != Filling::steel && !faces[face].open; });
}

BlockFrame::BlockFrame(const DrawnCell& cell, const std::vector<int>& group) {
    std::vector<Edge> edges;
    for (const PlanarMap::Side side : cell.border_of(group)) {
        edges.push_back(cell.map.edge_of(side));
    }
    for (const int face : group) {
        area += signed_area(cell.outline_of(face));
    }
    *this = BlockFrame(cell, edges, area);
}

BlockFrame::BlockFrame(const DrawnCell& cell, const std::vector<Edge>& edges, double of_area) : area(of_area) {
    along = heading_at(
        std::ranges::max(edges, {}, [](const Edge& edge) { return (edge.sweep == 0 ? 1 : 0.01) * edge.length(); }),
        0.5);
    across = rotated(along, pi / 2);
    const auto span_along = [&](Point direction) {
        Interval span{1e9, -1e9};
        for (const Edge& edge : edges) {
            for (const double fraction : {0.0, 0.25, 0.5, 0.75}) {
                span = {std::min(span.low, dot(edge.at(fraction), direction)),
                        std::max(span.high, dot(edge.at(fraction), direction))};
            }
        }
        return span;
    };
    const auto whole_width = [&](Point direction) {
        const auto mirrors_it = [&](const Edge& edge) {
            return (cell.on_axis(edge, 0) || cell.on_axis(edge, 1)) &&
                   std::abs(dot(heading_at(edge, 0), direction)) < 0.02;
        };
        return (std::ranges::any_of(edges, mirrors_it) ? 2 : 1) * span_along(direction).width();
    };
    if (whole_width(along) < whole_width(across)) {
        std::swap(along, across);
    }
    along_span = span_along(along);
    across_span = span_along(across);
    thickness = whole_width(across);
    fill = area / (along_span.width() * across_span.width());
}

}  // namespace fluxfront
