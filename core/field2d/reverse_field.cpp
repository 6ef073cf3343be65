#include "core/field2d/reverse_field.hpp"

#include <algorithm>
#include <limits>

#include "core/field2d/cell_spectra.hpp"

namespace fluxfront {
namespace {

using NodalFields = std::array<double, 6>;

/// B is linear over an element, so its three integration points give it at the nodes.
void raise_nodal_fields(const std::array<Lanes, 3>& at_points, NodalFields& strongest) {
    const Lanes mean = (at_points[0] + at_points[1] + at_points[2]) / 3;
    for (int corner = 0; corner < 3; ++corner) {
        const Lanes at_corner = 2 * at_points[corner] - mean;
        const Lanes at_middle = at_points[corner] + at_points[(corner + 1) % 3] - mean;
        for (int lane = 0; lane < lane_count; ++lane) {
            strongest[corner] = std::max(strongest[corner], at_corner[lane]);
            strongest[3 + corner] = std::max(strongest[3 + corner], at_middle[lane]);
        }
    }
}

/// The reverse field is (remanence - B) / permeability.
struct ReverseFieldLaw {
    double remanence = 0;
    double permeability = 0;
};

/// The field in another grade is referred to the knee of the first, so that one threshold holds for all.
ReverseFieldLaw reverse_field_law(const MachineSection& section, int grade, double remanence) {
    const Magnet& own = section.magnet_of_grade(grade);
    if (grade == 0) {
        return {remanence, mu0 * own.recoil_permeability};
    }
    const double temperature = section.magnet_temperature(remanence);
    return {own.remanence_at(temperature),
            mu0 * own.recoil_permeability * own.knee_field_at(temperature) / section.magnet.knee_field_at(temperature)};
}

/// The highest demagnetising field at the nodes of each element of the half cell, or of both halves where they differ.
std::vector<NodalFields> strongest_fields(const MeshedMachine& machine, const SweepSolution& solution) {
    const MeshedPart& part = machine.mesh.magnet_part(machine.section);
    std::vector<ReverseFieldLaw> laws;
    for (int grade = 0; grade <= std::ssize(machine.section.other_magnets); ++grade) {
        laws.push_back(reverse_field_law(machine.section, grade, solution.excitation.remanence));
    }
    NodalFields none;
    none.fill(-std::numeric_limits<double>::infinity());
    std::vector<NodalFields> strongest(part.elements.size() / (machine.section.magnet_cell().is_symmetric() ? 2 : 1),
                                       none);
    CellField cell;
    for (std::size_t batch = 0; batch < solution.potential.size(); batch += machine.mesh.unknowns) {
        for (std::size_t pole = 0; pole < part.cells.size(); ++pole) {
            gather_cell(part.cells[pole], &solution.potential[batch], cell);
            for (std::size_t e = 0; e < part.elements.size(); ++e) {
                const Element& element = part.elements[e];
                if (element.kind != RegionKind::magnet) {
                    continue;
                }
                const auto [remanence, permeability] =
                    laws[machine.section.magnet_cell().regions[element.region].grade];
                std::array<Lanes, 3> at_points;
                for (int point = 0; point < 3; ++point) {
                    const Lanes along = dot(machine.section.polarity(pole) * element.magnetization,
                                            flux_density(element.curls[point], element.nodes, cell.data()));
                    at_points[point] = (remanence - along) / permeability;
                }
                raise_nodal_fields(at_points, strongest[e % strongest.size()]);
            }
        }
    }
    return strongest;
}

}  // namespace

std::vector<MagnetPiece> reverse_fields(const MeshedMachine& machine, const SweepSolution& solution) {
    // The maximum over the rotor's positions is no longer linear over an element, so each is split in four.
    constexpr std::array<std::array<int, 3>, 4> quarters = {{{0, 3, 5}, {1, 4, 3}, {2, 5, 4}, {3, 4, 5}}};
    const std::vector<Element>& elements = machine.mesh.magnet_part(machine.section).elements;
    std::vector<MagnetPiece> pieces;
    double area = 0;
    for (std::size_t e = 0; const NodalFields& fields : strongest_fields(machine, solution)) {
        if (const Element& element = elements[e++]; element.kind == RegionKind::magnet) {
            area += element.area();
            for (const auto [a, b, c] : quarters) {
                pieces.push_back({element.area() / 4, {fields[a], fields[b], fields[c]}});
            }
        }
    }
    for (MagnetPiece& piece : pieces) {
        piece.volume /= area;
    }
    return pieces;
}

}  // namespace fluxfront
