#include "core/geometry/matched_halves.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace fluxfront {
namespace {

using NodesByRadius = std::map<double, int>;

NodesByRadius nodes_along(const Mesh& mesh, Point side) {
    NodesByRadius nodes;
    for (int node = 0; node < std::ssize(mesh.nodes); ++node) {
        if (std::abs(cross(side, mesh.nodes[node])) < same_point_distance && dot(side, mesh.nodes[node]) > 0) {
            nodes[norm(mesh.nodes[node])] = node;
        }
    }
    return nodes;
}

bool lies_between_regions(const Mesh& mesh, int node) {
    std::set<int> regions;
    for (const Triangle& triangle : mesh.triangles) {
        if (std::ranges::count(triangle.nodes, node) > 0) {
            regions.insert(triangle.region);
        }
    }
    return regions.size() > 1;
}

void split_border(Mesh& mesh, int from, int to, Point at) {
    const auto holds_both = [&](const Triangle& triangle) {
        return std::ranges::count(triangle.nodes, from) + std::ranges::count(triangle.nodes, to) == 2;
    };
    const auto triangle = std::ranges::find_if(mesh.triangles, holds_both);
    if (triangle == mesh.triangles.end()) {
        throw EvaluationFailure("meshing: the halves of a pole do not meet");
    }
    Triangle second = *triangle;
    std::ranges::replace(triangle->nodes, to, static_cast<int>(mesh.nodes.size()));
    std::ranges::replace(second.nodes, from, static_cast<int>(mesh.nodes.size()));
    mesh.nodes.push_back(at);
    mesh.triangles.push_back(second);
}

/// A node that is near the wanted place, and has no partner yet, slides there. Otherwise a triangle is split.
void take_nodes_of(const Mesh& leader, Mesh& follower, Point side) {
    const NodesByRadius wanted = nodes_along(leader, side);
    const auto has_partner = [&](double radius) {
        const auto next = wanted.lower_bound(radius - same_point_distance);
        return next != wanted.end() && next->first < radius + same_point_distance;
    };
    for (const auto& [radius, leading] : wanted) {
        const NodesByRadius own = nodes_along(follower, side);
        auto above = own.upper_bound(radius);
        above = above == own.end() ? std::prev(above) : above == own.begin() ? std::next(above) : above;
        const auto below = std::prev(above);
        const auto& [near, node] = radius - below->first < above->first - radius ? *below : *above;
        const double share = std::abs(near - radius) / (above->first - below->first);
        if (std::abs(near - radius) < same_point_distance ||
            (!has_partner(near) && share < (lies_between_regions(follower, node) ? 0.02 : 0.3))) {
            follower.nodes[node] = leader.nodes[leading];
        } else {
            split_border(follower, below->second, above->second, leader.nodes[leading]);
        }
    }
}

}  // namespace

void match_along_sides(Mesh& one, Mesh& other, double cell_angle) {
    for (const Point side : {Point{1, 0}, polar(1, cell_angle)}) {
        take_nodes_of(one, other, side);
        take_nodes_of(other, one, side);
    }
}

}  // namespace fluxfront
