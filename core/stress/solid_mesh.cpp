#include "core/stress/solid_mesh.hpp"

#include <cstdint>
#include <unordered_map>

#include "core/errors.hpp"

namespace fluxfront {
namespace {

/// The triangle to the left of a directed edge.
struct EdgeOwner {
    int region = 0;
    int element = -1;  ///< -1 unless it is steel
    int side = 0;
};
using EdgeOwners = std::unordered_map<std::int64_t, EdgeOwner>;

std::int64_t directed_edge(int from, int to) {
    return static_cast<std::int64_t>(from) << 32 | to;
}

/// Adds an element for each steel triangle, with its corners.
EdgeOwners add_steel_corners(SolidMesh& solid, const HalfCell& cell, const Mesh& mesh) {
    EdgeOwners owners(3 * mesh.triangles.size());
    std::vector<int> renumbered(mesh.nodes.size(), -1);
    for (const Triangle& triangle : mesh.triangles) {
        const bool steel = cell.regions[triangle.region].kind == RegionKind::steel;
        const int element = steel ? static_cast<int>(solid.elements.size()) : -1;
        SolidElement corners;
        for (int i = 0; i < 3; ++i) {
            const int node = triangle.nodes[i];
            owners[directed_edge(node, triangle.nodes[(i + 1) % 3])] = {triangle.region, element, i};
            if (steel && renumbered[node] < 0) {
                renumbered[node] = static_cast<int>(solid.nodes.size());
                solid.nodes.push_back(mesh.nodes[node]);
            }
            corners.nodes[i] = renumbered[node];
        }
        if (steel) {
            solid.elements.push_back(corners);
        }
    }
    return owners;
}

/// Gives a side its middle node, and either its neighbour or its place in the boundary.
void complete_side(SolidMesh& solid, const EdgeOwner& own, const EdgeOwner& beyond) {
    SolidElement& element = solid.elements[own.element];
    BoundarySide side{own.element, own.side, solid.nodes[element.nodes[own.side]],
                      solid.nodes[element.nodes[(own.side + 1) % 3]], beyond.region};
    element.neighbours[own.side] = beyond.element;
    if (beyond.element >= 0 && beyond.element < own.element) {
        element.nodes[3 + own.side] = solid.elements[beyond.element].nodes[3 + beyond.side];
        return;
    }
    element.nodes[3 + own.side] = static_cast<int>(solid.nodes.size());
    solid.nodes.push_back(side.middle());
    if (beyond.element < 0) {
        side.mirror = solid.on_mirror(side.middle(), 0) || solid.on_mirror(side.middle(), 1);
        solid.boundary.push_back(side);
    }
}

bool all_connected_to_mirror(const SolidMesh& solid, int line) {
    std::vector<int> pending;
    for (const BoundarySide& side : solid.boundary) {
        if (solid.on_mirror(side.middle(), line)) {
            pending.push_back(side.element);
        }
    }
    std::vector<bool> reached(solid.elements.size());
    std::size_t count = 0;
    while (!pending.empty()) {
        const int element = pending.back();
        pending.pop_back();
        if (element >= 0 && !reached[element]) {
            reached[element] = true;
            ++count;
            const std::array<int, 3>& neighbours = solid.elements[element].neighbours;
            pending.insert(pending.end(), neighbours.begin(), neighbours.end());
        }
    }
    return count == reached.size();
}

}  // namespace

SolidMesh solid_mesh(const HalfCell& cell, const Mesh& mesh) {
    SolidMesh solid{{Point{1, 0}, polar(1, cell.angle)}};
    const EdgeOwners owners = add_steel_corners(solid, cell, mesh);
    for (const Triangle& triangle : mesh.triangles) {
        for (int i = 0; i < 3; ++i) {
            const int from = triangle.nodes[i];
            const int to = triangle.nodes[(i + 1) % 3];
            const EdgeOwner& own = owners.at(directed_edge(from, to));
            if (own.element >= 0) {
                const auto beyond = owners.find(directed_edge(to, from));
                complete_side(solid, own, beyond == owners.end() ? EdgeOwner{.region = -1} : beyond->second);
            }
        }
    }
    if (!all_connected_to_mirror(solid, 0) || !all_connected_to_mirror(solid, 1)) {
        throw EvaluationFailure("stress: nothing holds a part of the rotor");
    }
    return solid;
}

}  // namespace fluxfront
