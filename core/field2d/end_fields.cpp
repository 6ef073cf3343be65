#include "core/field2d/end_fields.hpp"

#include <algorithm>
#include <cmath>

#include "core/field2d/cell_spectra.hpp"
#include "core/field2d/steel_table.hpp"

namespace fluxfront {
namespace {

enum FaceField { solved, by_id, by_iq };

/// A small piece of the end face, at the sweep's first position.
struct FacePatch {
    Point centre;
    double own_distance = 0;       ///< m, the harmonic mean between two of its points
    std::array<Point, 3> moments;  ///< A m: H times the area, by FaceField
    bool barrier = false;          ///< in the rotor, and not of steel
};

double distance_within_rectangle(double a, double b) {
    const double cubes = std::pow(a, 3) + std::pow(b, 3) - std::pow(std::hypot(a, b), 3);
    return 1 / (2 * std::asinh(a / b) / a + 2 * std::asinh(b / a) / b + 2 * cubes / (3 * square(a * b)));
}

std::array<const SweptField*, 3> face_fields(const SweepSolution& solution) {
    return {&solution.potential, &solution.by_d, &solution.by_q};
}

/// From B and its derivatives to H and its derivatives.
void magnetize_steel(const SteelTable& steel, std::array<Point, 3>& fields) {
    const double size = std::max(norm(fields[solved]), 1e-6);
    const auto [strength, slope] = steel.field_strength(all_lanes(size));
    const Point direction = (1 / size) * fields[solved];
    const double chord = strength[0] / size;
    for (const FaceField change : {by_id, by_iq}) {
        fields[change] = chord * fields[change] + (slope[0] - chord) * dot(direction, fields[change]) * direction;
    }
    fields[solved] = chord * fields[solved];
}

/// The same for a magnet or for air.
void magnetize_linearly(double permeability, Point remanence, std::array<Point, 3>& fields) {
    fields[solved] = fields[solved] - remanence;
    for (Point& field : fields) {
        field = (1 / permeability) * field;
    }
}

/// Its moments hold the mean flux densities.
FacePatch patch_of(const MeshedPart& part, const Element& element, const std::array<CellField, 3>& potentials) {
    FacePatch patch;
    double longest = 0;
    for (int i = 0; i < 3; ++i) {
        const Point corner = part.nodes[element.nodes[i]];
        patch.centre = patch.centre + (1.0 / 3) * corner;
        longest = std::max(longest, norm(corner - part.nodes[element.nodes[(i + 1) % 3]]));
        for (std::size_t field = 0; field < potentials.size(); ++field) {
            const LaneVector at = flux_density(element.curls[i], element.nodes, potentials[field].data());
            patch.moments[field] = patch.moments[field] + (1.0 / 3) * Point{at.x[0], at.y[0]};
        }
    }
    const double length = longest / std::numbers::sqrt2;  // of a rectangle with the triangle's area and proportions
    patch.own_distance = distance_within_rectangle(length, element.area() / length);
    return patch;
}

void add_part_patches(const MeshedMachine& machine, const SweepSolution& solution, bool of_rotor,
                      std::vector<FacePatch>& patches) {
    const MachineSection& section = machine.section;
    const MeshedPart& part = of_rotor ? machine.mesh.rotor : machine.mesh.stator;
    const double half_pitch = of_rotor ? section.rotor.angle : section.stator.angle;
    const double first_centre = of_rotor ? machine.sources.phase_a_axis + section.first_pole_centre() : half_pitch;
    const SteelTable steel(*(of_rotor ? section.rotor_steel : section.stator_steel)->curve, section.stacking_factor);
    const double remanence = solution.excitation.remanence;
    std::array<CellField, 3> potentials;
    for (std::size_t cell = 0; cell < part.cells.size(); ++cell) {
        for (std::size_t i = 0; const SweptField* field : face_fields(solution)) {
            gather_cell(part.cells[cell], field->data(), potentials[i++]);
        }
        const double turn = first_centre + 2 * half_pitch * static_cast<double>(cell);
        for (const Element& element : part.elements) {
            FacePatch patch = patch_of(part, element, potentials);
            if (element.kind == RegionKind::steel) {
                magnetize_steel(steel, patch.moments);
            } else if (element.kind == RegionKind::magnet) {
                const Magnet& magnet = section.magnet_in(element.region);
                const double own =
                    &magnet == &section.magnet ? remanence : magnet.remanence_at(section.magnet_temperature(remanence));
                magnetize_linearly(mu0 * magnet.recoil_permeability,
                                   section.polarity(cell) * own * element.magnetization, patch.moments);
            } else {
                magnetize_linearly(mu0, {}, patch.moments);
            }
            patch.barrier = of_rotor && element.kind != RegionKind::steel;
            patch.centre = rotated(patch.centre, turn);
            for (Point& moment : patch.moments) {
                moment = element.area() * rotated(moment, turn);
            }
            patches.push_back(patch);
        }
    }
}

void add_gap_patches(const Sweep& sweep, const SweepSolution& solution, std::vector<FacePatch>& patches) {
    constexpr int in_slot_pitch = 8;
    const MachineSection& section = sweep.machine().section;
    const Symmetry& symmetry = sweep.machine().mesh.symmetry;
    const double radius = (section.stator_gap_radius() + section.rotor_gap_radius()) / 2;
    const double gap = std::abs(section.stator_gap_radius() - section.rotor_gap_radius());
    const int count = in_slot_pitch * std::max(symmetry.slots, 3 * symmetry.poles);
    const double step = 2 * pi / symmetry.sectors / count;
    const std::size_t first = patches.size();
    for (int i = 0; i < count; ++i) {
        patches.push_back({polar(radius, i * step), distance_within_rectangle(radius * step, gap)});
    }
    for (std::size_t which = 0; const SweptField* field : face_fields(solution)) {
        const GapField waves = sweep.gap_fields(*field).front();
        for (int i = 0; i < count; ++i) {
            const std::complex<double> next = std::polar(1.0, symmetry.sectors * i * step);
            std::complex<double> turn = std::polar(1.0, symmetry.sector_sign < 0 ? symmetry.sectors * i * step / 2 : 0);
            Point sum;
            // Shorter waves would alias.
            for (int order = 0; order < std::min(count / 2, static_cast<int>(waves.radial.size())); ++order) {
                sum = sum + Point{(waves.radial[order] * turn).real(), (waves.tangential[order] * turn).real()};
                turn *= next;
            }
            patches[first + i].moments[which] = radius * step * gap / mu0 * rotated(sum, i * step);
        }
        ++which;
    }
}

/// Leaves out the patches that are weakest in one field, and together hold a small share of it.
std::vector<FacePatch> strong_patches(std::vector<FacePatch> patches, FaceField field) {
    constexpr double negligible = 0.005;
    const auto size = [&](const FacePatch& patch) { return norm(patch.moments[field]); };
    double left = 0;
    for (const FacePatch& patch : patches) {
        left += negligible * size(patch);
    }
    std::ranges::stable_sort(patches, std::greater(), size);
    while (!patches.empty() && (left -= size(patches.back())) > 0) {
        patches.pop_back();
    }
    return patches;
}

/// Wb: what both ends add to the flux linkage of the current `linking`, from the field `source`.
double end_linkage(const std::vector<FacePatch>& patches, FaceField source, FaceField linking,
                   const Symmetry& symmetry) {
    struct Eight {
        LaneVector centre;
        LaneVector moment;
        Lanes own_distance = all_lanes(1);
    };
    std::vector<Eight> sources;
    for (int count = 0; const FacePatch& patch : strong_patches(patches, source)) {
        const int lane = count++ % lane_count;
        Eight& eight = lane == 0 ? sources.emplace_back() : sources.back();
        eight.centre.x[lane] = patch.centre.x;
        eight.centre.y[lane] = patch.centre.y;
        eight.moment.x[lane] = patch.moments[source].x;
        eight.moment.y[lane] = patch.moments[source].y;
        eight.own_distance[lane] = patch.own_distance;
    }
    const std::vector<FacePatch> linked = strong_patches(patches, linking);
    double sum = 0;
    for (int sector = 0; sector < symmetry.sectors; ++sector) {
        const double turn = 2 * pi * sector / symmetry.sectors;
        Lanes of_sector{};
        for (const FacePatch& patch : linked) {
            const Point centre = rotated(patch.centre, turn);
            const Point moment = rotated(patch.moments[linking], turn);
            for (const Eight& eight : sources) {
                const LaneVector apart{eight.centre.x - centre.x, eight.centre.y - centre.y};
                of_sector += dot(moment, eight.moment) /
                             lane_max(lane_sqrt(apart.squared()), (eight.own_distance + patch.own_distance) / 2);
            }
        }
        sum += std::pow(symmetry.sector_sign, sector) * lane_sum(of_sector);
    }
    // Two ends, and the power of three phases is 1.5 times that of the d and q axes.
    return 2 / 1.5 * mu0 / (2 * pi) * symmetry.sectors * sum;
}

}  // namespace

EndFields end_fields_of(const Sweep& sweep, const SweepSolution& solution) {
    const Symmetry& symmetry = sweep.machine().mesh.symmetry;
    std::vector<FacePatch> patches;
    add_part_patches(sweep.machine(), solution, false, patches);
    add_part_patches(sweep.machine(), solution, true, patches);
    add_gap_patches(sweep, solution, patches);
    const double flux = end_linkage(patches, solved, by_id, symmetry);
    std::erase_if(patches, [](const FacePatch& patch) { return !patch.barrier; });
    return {flux, end_linkage(patches, by_id, by_id, symmetry) - end_linkage(patches, by_iq, by_iq, symmetry)};
}

}  // namespace fluxfront
