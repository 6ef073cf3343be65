#include "core/stress/spinning_cell.hpp"

#include <algorithm>

namespace fluxfront {
namespace {

Mesh mesh_for_stress(const HalfCell& cell, double refinement) {
    constexpr double elements_across_ligament = 2.5;
    constexpr double growth = 0.5;
    constexpr double max_turn = 0.25;
    const double bulk = std::min(cell.outer_radius - cell.inner_radius, cell.outer_radius * cell.angle) / 4;
    const SizeField size = [&](Point point) {
        double wanted = std::min(bulk, 0.1 * std::max(norm(point), 0.1 * cell.outer_radius));
        for (const Detail& detail : cell.details) {
            const double away = std::max(0.0, detail.along.distance(point) - detail.size / 2);
            wanted = std::min(wanted, detail.size / elements_across_ligament + growth * away);
        }
        return wanted / refinement;
    };
    return mesh_half_cell(cell, size, max_turn / refinement);
}

/// The pull [N/m] of a magnet at a unit of density times speed squared. One that a line of symmetry cuts in two pulls
/// along that line.
Point magnet_pull(const SolidMesh& mesh, const Outline& outline) {
    const AreaMoments moments = moments_of(outline);
    const Point pull = moments.area * moments.centroid;
    for (const Edge& edge : edges_of(outline)) {
        for (int line = 0; line < 2; ++line) {
            if (mesh.on_mirror(edge.at(0.5), line)) {
                return dot(pull, mesh.mirror_lines[line]) * mesh.mirror_lines[line];
            }
        }
    }
    return pull;
}

/// Spreads a magnet's pull over the steel that it touches, by how squarely each side faces the pull. If none does, the
/// glue carries it in shear.
void add_magnet_load(const SolidMesh& mesh, int region, Point pull, std::vector<Point>& tractions) {
    constexpr double glue_share = 1e-3;
    const auto share = [&](const BoundarySide& side) {
        return side.region_beyond != region ? 0 : std::max(glue_share, -dot(side.outward(), pull) / norm(pull));
    };
    double bearing_length = 0;
    for (const BoundarySide& side : mesh.boundary) {
        bearing_length += share(side) * side.length();
    }
    for (std::size_t i = 0; i < mesh.boundary.size() && bearing_length > 0; ++i) {
        tractions[i] = tractions[i] + (share(mesh.boundary[i]) / bearing_length) * pull;
    }
}

double highest_bore_strain(const HalfCell& cell, const SolidMesh& mesh, const PlaneStressSolution& solution) {
    const double between_circles = (cell.inner_radius + cell.outer_radius) / 2;
    double highest = 0;
    for (const BoundarySide& side : mesh.boundary) {
        if (side.region_beyond < 0 && !side.mirror && norm(side.from) < between_circles) {
            const std::array<int, 6>& nodes = mesh.elements[side.element].nodes;
            const Point stretch =
                solution.displacements[nodes[(side.side + 1) % 3]] - solution.displacements[nodes[side.side]];
            highest = std::max(highest, std::abs(dot(stretch, side.to - side.from)) / square(side.length()));
        }
    }
    return highest;
}

}  // namespace

LaminationStress spinning_cell_stress(const HalfCell& cell, const Material& steel, double magnet_density, double speed,
                                      double refinement) {
    const SolidMesh mesh = solid_mesh(cell, mesh_for_stress(cell, refinement));
    const double magnet_spin = magnet_density * square(speed);
    std::vector<Point> tractions(mesh.boundary.size());
    for (std::size_t i = 0; i < cell.regions.size() && magnet_spin > 0; ++i) {
        if (cell.regions[i].kind == RegionKind::magnet) {
            add_magnet_load(mesh, static_cast<int>(i), magnet_spin * magnet_pull(mesh, cell.regions[i].outline),
                            tractions);
        }
    }
    const PlaneStressSolution solution = solve_plane_stress(mesh, steel, speed, tractions);
    return {worst_section(mesh, solution), steel.youngs_modulus * highest_bore_strain(cell, mesh, solution)};
}

}  // namespace fluxfront
