#include "core/stress/spinning_cell.hpp"

#include <algorithm>

#include "core/geometry/chain.hpp"

namespace fluxfront {
namespace {

Mesh mesh_for_stress(const HalfCell& cell, double refinement) {
    constexpr double elements_across_ligament = 2.5;
    constexpr double most_along_ligament = 40;  // elements; a slender one is a beam
    constexpr Slivers slivers{.thin = 40e-6};   // under the thinnest wall that a key allows, but for posts and ribs
    constexpr double growth = 0.5;
    constexpr double max_turn = 0.25;
    const double bulk = std::min(cell.outer_radius - cell.inner_radius, cell.outer_radius * cell.angle) / 4;
    const SizeField size = [&](Point point) {
        double wanted = std::min(bulk, 0.1 * std::max(norm(point), 0.1 * cell.outer_radius));
        for (const Detail& detail : cell.details) {
            const double away = std::max(0.0, detail.along.distance(point) - detail.size / 2);
            const double at_detail =
                std::max(detail.size / elements_across_ligament, detail.along.length() / most_along_ligament);
            wanted = std::min(wanted, at_detail + growth * away);
        }
        return wanted / refinement;
    };
    return mesh_half_cell(cell, {.size = size, .max_turn = max_turn / refinement, .slivers = slivers});
}

/// The pull [N/m] of a magnet or coil per unit of density times speed squared. One that a line of symmetry cuts in two
/// pulls along that line.
Point pull_of_load(const SolidMesh& mesh, const Outline& outline) {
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

/// Spreads that pull over the steel that it touches, by how squarely each side faces the pull. If none does, the
/// glue carries it in shear.
void add_load(const SolidMesh& mesh, const HalfCell& cell, int region, Point pull, std::vector<Point>& tractions) {
    constexpr double glue_share = 1e-3;
    const Chain edges = edges_of(cell.regions[region].outline);
    const auto share = [&](const BoundarySide& side) {
        const bool bears = side.region_beyond == region ||
                           (side.region_beyond >= 0 && cell.regions[side.region_beyond].kind == RegionKind::air &&
                            distance_to(edges, side.middle()) < cell.regions[region].clearance);
        return !bears ? 0 : std::max(glue_share, -dot(side.outward(), pull) / norm(pull));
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

bool on_outer_circle(const HalfCell& cell, const BoundarySide& side) {
    return side.region_beyond < 0 && !side.mirror && norm(side.from) > (cell.inner_radius + cell.outer_radius) / 2;
}

/// How the radius of the outer circle grows [m].
struct Growth {
    double mean = 0;
    double highest = 0;
};

Growth outer_growth(const HalfCell& cell, const SolidMesh& mesh, const PlaneStressSolution& solution) {
    Growth growth;
    for (const BoundarySide& side : mesh.boundary) {
        if (on_outer_circle(cell, side)) {
            const double outwards =
                dot(solution.displacements[mesh.elements[side.element].nodes[3 + side.side]], side.outward());
            growth.mean += outwards * side.length() / (cell.angle * cell.outer_radius);
            growth.highest = std::max(growth.highest, outwards);
        }
    }
    return growth;
}

PlaneStressSolution superposed(PlaneStressSolution sum, double weight, const PlaneStressSolution& other) {
    const auto add = [&](Point own, Point added) { return own + weight * added; };
    std::ranges::transform(sum.displacements, other.displacements, sum.displacements.begin(), add);
    for (std::size_t i = 0; i < sum.element_forces.size(); ++i) {
        std::ranges::transform(sum.element_forces[i], other.element_forces[i], sum.element_forces[i].begin(), add);
    }
    return sum;
}

LaminationStress stress_of(const HalfCell& cell, const SolidMesh& mesh, const Material& steel,
                           const PlaneStressSolution& solution) {
    return {.ligament = worst_section(mesh, solution),
            .bore = steel.youngs_modulus * highest_bore_strain(cell, mesh, solution),
            .expansion = outer_growth(cell, mesh, solution).highest};
}

LaminationStress stress_under_sleeve(const HalfCell& cell, const SolidMesh& mesh, const Material& steel,
                                     const PlaneStressSolution& free, const TightSleeve& sleeve, double speed) {
    const double radius = cell.outer_radius;
    std::vector<Point> unit_pressure(mesh.boundary.size());
    std::ranges::transform(mesh.boundary, unit_pressure.begin(), [&](const BoundarySide& side) {
        return on_outer_circle(cell, side) ? -1 * side.outward() : Point{};
    });
    const PlaneStressSolution pressed = solve_plane_stress(mesh, steel, 0, unit_pressure);

    // The sleeve stretches as the rotor grows, and the rotor grows less as the sleeve presses harder.
    const double stiffness = sleeve.material.youngs_modulus / radius;
    const double yielding = -outer_growth(cell, mesh, pressed).mean;
    const double at_rest = sleeve.pressure(sleeve.prestress, radius, 0);
    const double unpressed = sleeve.prestress + stiffness * (outer_growth(cell, mesh, free).mean + yielding * at_rest);
    const double pressure =
        sleeve.pressure(unpressed, radius, speed) / (1 + stiffness * yielding * sleeve.thickness / radius);

    LaminationStress stress = stress_of(cell, mesh, steel, superposed(free, pressure, pressed));
    const LaminationStress resting = stress_of(cell, mesh, steel, superposed(pressed, at_rest - 1, pressed));
    stress.ligament = std::ranges::max(stress.ligament, resting.ligament, {}, &SectionStress::stress);
    stress.bore = std::max(stress.bore, resting.bore);
    stress.sleeve = pressure * radius / sleeve.thickness + sleeve.material.density * square(speed * radius);
    return stress;
}

}  // namespace

LaminationStress spinning_cell_stress(const HalfCell& cell, const Material& steel, double load_density, double speed,
                                      double refinement, const std::optional<TightSleeve>& sleeve,
                                      std::span<const double> other_densities) {
    if (!cell.is_symmetric()) {
        const auto of_half = [&](bool mirror_image) {
            return spinning_cell_stress(cell.half(mirror_image), steel, load_density, speed, refinement, sleeve,
                                        other_densities);
        };
        const LaminationStress one = of_half(false);
        const LaminationStress other = of_half(true);
        return {std::ranges::max(one.ligament, other.ligament, {}, &SectionStress::stress),
                std::max(one.bore, other.bore), std::max(one.sleeve, other.sleeve),
                std::max(one.expansion, other.expansion)};
    }
    const SolidMesh mesh = solid_mesh(cell, mesh_for_stress(cell, refinement));
    std::vector<Point> tractions(mesh.boundary.size());
    for (std::size_t i = 0; i < cell.regions.size(); ++i) {
        const Region& region = cell.regions[i];
        const double spin = (region.grade == 0 ? load_density : other_densities[region.grade - 1]) * square(speed);
        if (spin > 0 && (region.kind == RegionKind::magnet || region.kind == RegionKind::winding)) {
            add_load(mesh, cell, static_cast<int>(i), spin * pull_of_load(mesh, region.outline), tractions);
        }
    }
    const PlaneStressSolution solution = solve_plane_stress(mesh, steel, speed, tractions);
    return sleeve ? stress_under_sleeve(cell, mesh, steel, solution, *sleeve, speed)
                  : stress_of(cell, mesh, steel, solution);
}

}  // namespace fluxfront
