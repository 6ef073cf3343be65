#include "core/stress/plane_stress.hpp"

#include "core/eigen.hpp"
#include "core/errors.hpp"
#include "core/stress/sheet_elasticity.hpp"

namespace fluxfront {
namespace {

/// The directions in which a node may move, which are its unknowns from `first` on.
struct NodeFreedom {
    int first = 0;
    int count = 2;
    std::array<Point, 2> directions{Point{1, 0}, Point{0, 1}};
};

std::vector<NodeFreedom> node_freedoms(const SolidMesh& mesh) {
    std::vector<NodeFreedom> freedoms;
    freedoms.reserve(mesh.nodes.size());
    int unknowns = 0;
    for (const Point node : mesh.nodes) {
        NodeFreedom freedom{unknowns};
        for (int line = 0; line < 2; ++line) {
            if (mesh.on_mirror(node, line)) {
                --freedom.count;
                freedom.directions[0] = mesh.mirror_lines[line];
            }
        }
        unknowns += freedom.count;
        freedoms.push_back(freedom);
    }
    return freedoms;
}

/// The lower triangle of the stiffness matrix.
std::vector<Eigen::Triplet<double>> stiffness_entries(const SolidMesh& mesh, const SheetElasticity& elasticity,
                                                      const std::vector<NodeFreedom>& freedoms) {
    std::vector<Eigen::Triplet<double>> entries;
    entries.reserve(78 * mesh.elements.size());
    for (const SolidElement& element : mesh.elements) {
        const IntegrationPoints points = integration_points(mesh.nodes, element.nodes);
        for (int pair = 0; pair < 36; ++pair) {
            const NodeFreedom& row = freedoms[element.nodes[pair / 6]];
            const NodeFreedom& column = freedoms[element.nodes[pair % 6]];
            for (int c = 0; c < column.count && column.first <= row.first; ++c) {
                const Point force = elasticity.force(points, pair / 6, pair % 6, column.directions[c]);
                for (int r = std::max(0, column.first + c - row.first); r < row.count; ++r) {
                    entries.emplace_back(row.first + r, column.first + c, dot(force, row.directions[r]));
                }
            }
        }
    }
    return entries;
}

/// `spin` is the density times the speed squared.
std::vector<Point> nodal_loads(const SolidMesh& mesh, double spin, const std::vector<Point>& tractions) {
    std::vector<Point> loads(mesh.nodes.size());
    const auto add = [&](int node, Point force) { loads[node] = loads[node] + force; };
    for (const SolidElement& element : mesh.elements) {
        const auto corner = [&](int i) { return mesh.nodes[element.nodes[i % 3]]; };
        const double scale = spin * cross(corner(1) - corner(0), corner(2) - corner(0)) / 2;
        for (int i = 0; i < 3; ++i) {
            add(element.nodes[i], (scale / 60) * (2 * corner(i) - corner(i + 1) - corner(i + 2)));
            add(element.nodes[3 + i], (scale / 15) * (2 * corner(i) + 2 * corner(i + 1) + corner(i + 2)));
        }
    }
    for (std::size_t i = 0; i < mesh.boundary.size(); ++i) {
        const BoundarySide& side = mesh.boundary[i];
        const std::array<int, 6>& nodes = mesh.elements[side.element].nodes;
        const Point sixth = (side.length() / 6) * tractions[i];
        add(nodes[side.side], sixth);
        add(nodes[(side.side + 1) % 3], sixth);
        add(nodes[3 + side.side], 4 * sixth);
    }
    return loads;
}

std::vector<Point> solve_displacements(const SolidMesh& mesh, const SheetElasticity& elasticity,
                                       const std::vector<Point>& loads) {
    const std::vector<NodeFreedom> freedoms = node_freedoms(mesh);
    const int unknowns = freedoms.back().first + freedoms.back().count;
    const std::vector<Eigen::Triplet<double>> entries = stiffness_entries(mesh, elasticity, freedoms);
    Eigen::SparseMatrix<double> stiffness(unknowns, unknowns);
    stiffness.setFromTriplets(entries.begin(), entries.end());
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors(stiffness);
    if (factors.info() != Eigen::Success) {
        throw EvaluationFailure("stress: the stiffness matrix is singular");
    }
    Eigen::VectorXd right_side(unknowns);
    for (std::size_t node = 0; node < loads.size(); ++node) {
        for (int k = 0; k < freedoms[node].count; ++k) {
            right_side[freedoms[node].first + k] = dot(loads[node], freedoms[node].directions[k]);
        }
    }
    const Eigen::VectorXd motion = factors.solve(right_side);
    std::vector<Point> displacements(loads.size());
    for (std::size_t node = 0; node < loads.size(); ++node) {
        for (int k = 0; k < freedoms[node].count; ++k) {
            displacements[node] = displacements[node] + motion[freedoms[node].first + k] * freedoms[node].directions[k];
        }
    }
    return displacements;
}

}  // namespace

PlaneStressSolution solve_plane_stress(const SolidMesh& mesh, const Material& material, double speed,
                                       const std::vector<Point>& tractions) {
    const SheetElasticity elasticity(material.youngs_modulus, material.poisson_ratio);
    PlaneStressSolution solution{
        solve_displacements(mesh, elasticity, nodal_loads(mesh, material.density * square(speed), tractions))};
    solution.element_forces.reserve(mesh.elements.size());
    for (const SolidElement& element : mesh.elements) {
        const IntegrationPoints points = integration_points(mesh.nodes, element.nodes);
        NodalVectors& forces = solution.element_forces.emplace_back();
        for (int i = 0; i < 6; ++i) {
            for (int j = 0; j < 6; ++j) {
                forces[i] = forces[i] + elasticity.force(points, i, j, solution.displacements[element.nodes[j]]);
            }
        }
    }
    return solution;
}

}  // namespace fluxfront
