#include <algorithm>

#include "core/geometry/triangulation.hpp"
#include "core/salient_gap/pocket_permeances.hpp"

namespace fluxfront {
namespace {

using Triplets = std::vector<Eigen::Triplet<double>>;

Eigen::SparseMatrix<double> sparse_from(const Triplets& entries, Eigen::Index rows, Eigen::Index columns) {
    Eigen::SparseMatrix<double> matrix(rows, columns);
    matrix.setFromTriplets(entries.begin(), entries.end());
    return matrix;
}

Eigen::SparseMatrix<double> laplacian_of(const Mesh& mesh) {
    Triplets entries;
    for (const Triangle& triangle : mesh.triangles) {
        const auto side = [&](int corner) {
            return mesh.nodes[triangle.nodes[(corner + 2) % 3]] - mesh.nodes[triangle.nodes[(corner + 1) % 3]];
        };
        for (int a = 0; a < 3; ++a) {
            for (int b = 0; b < 3; ++b) {
                entries.emplace_back(triangle.nodes[a], triangle.nodes[b],
                                     dot(side(a), side(b)) / (2 * cross(side(0), side(1))));
            }
        }
    }
    return sparse_from(entries, std::ssize(mesh.nodes), std::ssize(mesh.nodes));
}

/// Ties a node of the mesh to the two of a line between which it lies, if it does.
bool tie_to_line(const Polyline& line, int first, Point point, int node, Triplets& ties) {
    constexpr double on_line = 1e-10;
    for (int i = 0; i + 1 < std::ssize(line); ++i) {
        if (const Edge edge{line[i], line[i + 1]}; edge.distance(point) < on_line) {
            ties.emplace_back(node, first + i, 1 - edge.nearest(point));
            ties.emplace_back(node, first + i + 1, edge.nearest(point));
            return true;
        }
    }
    return false;
}

}  // namespace

Eigen::MatrixXd permeances_by_elements(const Pocket& pocket, int pieces) {
    constexpr double at_corner = 0.08;  // of half the gap, or the opening
    constexpr double growth = 0.25;
    Polyline middle;
    for (int i = 0; i <= pieces; ++i) {
        middle.push_back({pocket.half_span() * (2.0 * i / pieces - 1), 0});
    }
    const Mesh mesh = triangulate(
        {pocket.contour, middle, {middle.front(), pocket.contour.front()}, {middle.back(), pocket.contour.back()}},
        {.size = [&](Point point) {
            const auto from = [&](int node) { return norm(Point{-std::abs(point.x), point.y} - pocket.contour[node]); };
            return std::min(
                at_corner * std::min(pocket.half_gap(), pocket.half_opening()) + growth * from(pocket.mouth),
                at_corner * pocket.half_opening() + growth * from(pocket.nodes() / 2 - 1));
        }});

    Triplets ties;
    Triplets inside;
    for (int node = 0; const Point point : mesh.nodes) {
        if (!tie_to_line(pocket.contour, 0, point, node, ties) &&
            !tie_to_line(middle, pocket.nodes(), point, node, ties)) {
            inside.emplace_back(node, inside.size(), 1);
        }
        ++node;
    }
    const Eigen::SparseMatrix<double> laplacian = laplacian_of(mesh);
    const Eigen::SparseMatrix<double> given = sparse_from(ties, laplacian.rows(), pocket.nodes() + pieces + 1);
    const Eigen::SparseMatrix<double> free = sparse_from(inside, laplacian.rows(), std::ssize(inside));
    const Eigen::MatrixXd coupling = free.transpose() * laplacian * given;
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> interior(free.transpose() * laplacian * free);
    return Eigen::MatrixXd(given.transpose() * laplacian * given) - coupling.transpose() * interior.solve(coupling);
}

}  // namespace fluxfront
