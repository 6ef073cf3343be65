#include "core/field2d/quadratic_mesh.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace fluxfront {

QuadraticMesh::QuadraticMesh(const Mesh& linear, const HalfCell& cell, double gap_radius) : nodes(linear.nodes) {
    std::map<std::pair<int, int>, int> unpaired;  // sides seen in only one triangle so far, and their mid nodes
    for (const Triangle& triangle : linear.triangles) {
        ElementNodes& element = elements.emplace_back();
        regions.push_back(triangle.region);
        for (int i = 0; i < 3; ++i) {
            const int from = element[i] = triangle.nodes[i];
            const int to = triangle.nodes[(i + 1) % 3];
            if (const auto twin = unpaired.extract({to, from})) {
                element[3 + i] = twin.mapped();
            } else {
                element[3 + i] = unpaired[{from, to}] = static_cast<int>(nodes.size());
                nodes.push_back(0.5 * (linear.nodes[from] + linear.nodes[to]));
            }
        }
    }
    for (const Point node : nodes) {
        borders.push_back({.axis = std::abs(node.y) < same_point_distance,
                           .side = std::abs(cross(polar(1, cell.angle), node)) < same_point_distance});
    }
    const double mean_radius = (cell.inner_radius + cell.outer_radius) / 2;
    for (const auto& [ends, middle] : unpaired) {
        if (!borders[middle].axis && !borders[middle].side) {
            const bool at_gap = (norm(nodes[ends.first]) > mean_radius) == (gap_radius > mean_radius);
            for (const int node : {ends.first, middle, ends.second}) {
                (at_gap ? borders[node].gap : borders[node].back) = true;
            }
        }
    }
    bend_arcs(linear.arcs);
}

void QuadraticMesh::bend_arcs(const std::vector<Edge>& arcs) {
    std::vector<Point> bent = nodes;
    for (const Edge& arc : arcs) {
        const Point chord = arc.to - arc.from;
        for (std::size_t node = 0; node < nodes.size(); ++node) {
            const double fraction = dot(nodes[node] - arc.from, chord) / dot(chord, chord);
            if (fraction > 0 && fraction < 1 && norm(arc.from + fraction * chord - nodes[node]) < same_point_distance) {
                bent[node] = arc.at(fraction);
            }
        }
    }
    // A sliver beside an arc could be turned inside out; it keeps its chord. That may distort a neighbour in turn.
    const auto squashed = [&](const ElementNodes& element) {
        const double straight_weight = integration_points(nodes, element)[0].weight;
        const bool is_bent = std::ranges::any_of(element, [&](int node) { return norm(bent[node] - nodes[node]) > 0; });
        return is_bent && std::ranges::any_of(integration_points(bent, element), [&](const IntegrationPoint& point) {
                   return point.weight < straight_weight / 4;
               });
    };
    for (auto element = std::ranges::find_if(elements, squashed); element != elements.end();
         element = std::ranges::find_if(elements, squashed)) {
        for (const int node : *element) {
            bent[node] = nodes[node];
        }
    }
    nodes = std::move(bent);
}

}  // namespace fluxfront
