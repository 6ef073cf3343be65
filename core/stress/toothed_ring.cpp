#include "core/stress/toothed_ring.hpp"

#include <algorithm>
#include <numeric>

#include "core/eigen.hpp"
#include "core/errors.hpp"
#include "core/field2d/quadratic_mesh.hpp"
#include "core/stress/sheet_elasticity.hpp"

// After core/eigen.hpp, which silences the warnings of Eigen's core.
#include <Eigen/Eigenvalues>

namespace fluxfront {
namespace {

using SparseMatrix = Eigen::SparseMatrix<double>;
using MatrixEntries = std::vector<Eigen::Triplet<double>>;

SparseMatrix matrix_of(const MatrixEntries& entries, Eigen::Index rows, Eigen::Index columns) {
    SparseMatrix matrix(rows, columns);
    matrix.setFromTriplets(entries.begin(), entries.end());
    return matrix;
}

Mesh mesh_for_modes(const HalfCell& cell) {
    const double size = std::min(cell.angle * cell.outer_radius, (cell.outer_radius - cell.inner_radius) / 3) / 2;
    return mesh_half_cell(cell, {.size = [=](Point) { return size; }, .slivers = {size / 200, size / 6, 0.07}});
}

/// The columns span the static deflection and the lowest modes that the load excites, and have unit mass (Lanczos).
Eigen::MatrixXd modal_basis(const SparseMatrix& shifted, const SparseMatrix& mass, const Eigen::VectorXd& load) {
    constexpr Eigen::Index count = 14;
    const Eigen::SimplicialLDLT<SparseMatrix> factors(shifted);
    if (factors.info() != Eigen::Success) {
        throw EvaluationFailure("modes: the stiffness matrix is singular");
    }
    Eigen::MatrixXd basis(load.size(), count);
    Eigen::VectorXd force = load;
    for (Eigen::Index k = 0; k < count; ++k) {
        Eigen::VectorXd shape = factors.solve(force);
        for (int pass = 0; pass < 2; ++pass) {  // the second removes what rounding has left
            force = mass * shape;
            for (Eigen::Index earlier = 0; earlier < k; ++earlier) {
                shape -= basis.col(earlier).dot(force) * basis.col(earlier);
            }
        }
        force = mass * shape;
        const double size = std::sqrt(shape.dot(force));
        basis.col(k) = shape / size;
        force /= size;
    }
    return basis;
}

}  // namespace

/// Node k has the rows 2k and 2k + 1, for its motion along x and y.
struct ToothedRing::Model {
    QuadraticMesh mesh;
    double angle = 0;
    SparseMatrix stiffness;
    SparseMatrix mass;
    double shift = 0;              ///< rad2/s2, well under the lowest mode's, so that rigid motion is no singularity
    std::vector<double> at_teeth;  ///< by node, its share of the teeth's faces
    std::vector<double> at_back;

    /// The real and the imaginary part of the motion, from the unknowns. In a wave, the mirror image in the axis of a
    /// slot or a tooth is the complex conjugate, so there the radial motion has the wave's phase, and the tangential
    /// motion is a quarter of a period from it.
    std::array<SparseMatrix, 2> motions_of(int order) const {
        std::array<MatrixEntries, 2> entries;
        int unknown = 0;
        const auto add = [&](int node, Point direction, std::complex<double> phase) {
            for (const int part : {0, 1}) {
                if (const double factor = part == 0 ? phase.real() : phase.imag(); factor != 0) {
                    entries[part].emplace_back(2 * node, unknown, factor * direction.x);
                    entries[part].emplace_back(2 * node + 1, unknown, factor * direction.y);
                }
            }
            ++unknown;
        };
        for (int node = 0; node < std::ssize(mesh.nodes); ++node) {
            if (mass.coeff(2 * node, 2 * node) == 0) {
                continue;
            }
            const Point radial = polar(1, angle_of(mesh.nodes[node]));
            const NodeBorders& borders = mesh.borders[node];
            const std::complex<double> phase = borders.side ? std::polar(1.0, order * angle) : 1.0;
            add(node, radial, phase);
            add(node, rotated(radial, pi / 2), std::complex(0.0, 1.0) * phase);
            if (!borders.axis && !borders.side) {
                add(node, radial, {0, 1});
                add(node, rotated(radial, pi / 2), 1);
            }
        }
        return {matrix_of(entries[0], mass.rows(), unknown), matrix_of(entries[1], mass.rows(), unknown)};
    }

    /// The work of radial forces with these sizes and phases, by unknown.
    Eigen::VectorXd radial_load(const std::array<SparseMatrix, 2>& motions, const std::vector<double>& shares,
                                const std::function<double(Point)>& phase_at) const {
        std::array<Eigen::VectorXd, 2> forces = {Eigen::VectorXd(mass.rows()), Eigen::VectorXd(mass.rows())};
        for (int node = 0; node < std::ssize(shares); ++node) {
            const Point radial = polar(shares[node], angle_of(mesh.nodes[node]));
            const Point turn = polar(1, phase_at(mesh.nodes[node]));
            forces[0].segment<2>(2 * node) << turn.x * radial.x, turn.x * radial.y;
            forces[1].segment<2>(2 * node) << turn.y * radial.x, turn.y * radial.y;
        }
        return motions[0].transpose() * forces[0] + motions[1].transpose() * forces[1];
    }
};

ToothedRing::ToothedRing(const HalfCell& cell,
                         const std::function<std::optional<ElasticSolid>(const Region&)>& solid_of) {
    const auto model = std::make_shared<Model>(Model{{mesh_for_modes(cell), cell, cell.inner_radius}, cell.angle});
    const QuadraticMesh& mesh = model->mesh;
    model->at_teeth.resize(mesh.nodes.size());
    model->at_back.resize(mesh.nodes.size());
    MatrixEntries stiffness;
    MatrixEntries mass;
    for (std::size_t e = 0; e < mesh.elements.size(); ++e) {
        const std::optional<ElasticSolid> solid = solid_of(cell.regions[mesh.regions[e]]);
        if (!solid) {
            continue;
        }
        const ElementNodes& nodes = mesh.elements[e];
        const IntegrationPoints points = integration_points(mesh.nodes, nodes);
        const SheetElasticity elasticity(solid->youngs_modulus, solid->poisson_ratio);
        model->shift =
            std::max(model->shift, 1e-4 * solid->youngs_modulus / solid->density / square(cell.outer_radius));
        for (int pair = 0; pair < 36; ++pair) {
            const int i = pair / 6;
            const int j = pair % 6;
            double overlap = 0;
            for (int point = 0; point < 3; ++point) {
                overlap += points[point].weight * shape_value(i, point) * shape_value(j, point);
            }
            for (const int axis : {0, 1}) {
                const Point force = elasticity.force(points, i, j, axis == 0 ? Point{1, 0} : Point{0, 1});
                stiffness.emplace_back(2 * nodes[i], 2 * nodes[j] + axis, force.x);
                stiffness.emplace_back(2 * nodes[i] + 1, 2 * nodes[j] + axis, force.y);
                mass.emplace_back(2 * nodes[i] + axis, 2 * nodes[j] + axis, solid->density * overlap);
            }
        }
        for (int side = 0; side < 3; ++side) {
            if (const NodeBorders& middle = mesh.borders[nodes[3 + side]]; middle.gap || middle.back) {
                std::vector<double>& shares = middle.gap ? model->at_teeth : model->at_back;
                const double length = norm(mesh.nodes[nodes[side]] - mesh.nodes[nodes[(side + 1) % 3]]);
                shares[nodes[side]] += length;
                shares[nodes[(side + 1) % 3]] += length;
                shares[nodes[3 + side]] += 4 * length;
            }
        }
    }
    for (std::vector<double>* shares : {&model->at_teeth, &model->at_back}) {
        const double sum = std::accumulate(shares->begin(), shares->end(), 0.0);
        std::ranges::transform(*shares, shares->begin(), [&](double share) { return share / sum; });
    }
    const Eigen::Index rows = 2 * std::ssize(mesh.nodes);
    model->stiffness = matrix_of(stiffness, rows, rows);
    model->mass = matrix_of(mass, rows, rows);
    model_ = model;
}

RingResponse ToothedRing::response(int order) const {
    constexpr double least_share = 0.1;  // of the most that a mode yields to the load; below it, a mode is a local one
    const Model& model = *model_;
    const std::array<SparseMatrix, 2> motions = model.motions_of(order);
    const auto of_unknowns = [&](const SparseMatrix& matrix) {
        std::array<SparseMatrix, 2> parts;
        std::ranges::transform(motions, parts.begin(), [&](const SparseMatrix& motion) {
            return SparseMatrix(SparseMatrix(motion.transpose()) * SparseMatrix(matrix * motion));
        });
        return SparseMatrix(parts[0] + parts[1]);
    };
    const SparseMatrix stiffness = of_unknowns(model.stiffness);
    const SparseMatrix mass = of_unknowns(model.mass);
    // The cell holds half of a tooth, and half of its force.
    const Eigen::VectorXd load =
        model.radial_load(motions, model.at_teeth, [&](Point) { return order * model.angle; }) / 2;
    const Eigen::VectorXd back =
        model.radial_load(motions, model.at_back, [&](Point at) { return order * angle_of(at); });

    const Eigen::MatrixXd basis = modal_basis(stiffness + model.shift * mass, mass, load);
    const Eigen::MatrixXd strained = stiffness * basis;
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> reduced(Eigen::MatrixXd(basis.transpose() * strained));
    RingResponse response;
    for (Eigen::Index k = 0; k < basis.cols(); ++k) {
        const Eigen::VectorXd shape = basis * reduced.eigenvectors().col(k);
        response.modes.push_back(
            {std::sqrt(std::max(0.0, reduced.eigenvalues()[k])), shape.dot(load), shape.dot(back)});
    }
    const auto yielding = [&](const RingResponse::Mode& mode) {
        return square(mode.at_teeth) / (square(mode.frequency) + model.shift);
    };
    const double most = yielding(std::ranges::max(response.modes, {}, yielding));
    if (!(most > 0)) {
        throw EvaluationFailure("modes: the stator has no response");
    }
    response.natural_frequency = std::ranges::find_if(response.modes, [&](const RingResponse::Mode& mode) {
                                     return yielding(mode) >= least_share * most;
                                 })->frequency;
    return response;
}

std::complex<double> RingResponse::compliance(double frequency, double damping) const {
    std::complex<double> sum;
    for (const Mode& mode : modes) {
        const std::complex stiffness(square(mode.frequency) - square(frequency),
                                     2 * damping * mode.frequency * frequency);
        sum += mode.at_teeth * mode.at_back / std::norm(stiffness) * std::conj(stiffness);
    }
    return sum;
}

}  // namespace fluxfront
