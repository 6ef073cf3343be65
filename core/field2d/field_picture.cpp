#include "core/field2d/field_picture.hpp"

#include <algorithm>

#include "core/field2d/sweep.hpp"
#include "core/geometry/point_index.hpp"

namespace fluxfront {
namespace {

/// Adds cells to a picture, with one node for each place.
class PictureMaker {
public:
    explicit PictureMaker(FieldPicture blank) : picture_(std::move(blank)) {}

    int node(Point at, double potential) {
        const int number = index_.number_of(at);
        if (number == std::ssize(picture_.nodes)) {
            picture_.nodes.push_back(at);
            picture_.potential.push_back(potential);
        }
        return number;
    }

    void add_cell(FieldPicture::Cell cell) {
        if (picture_.area_of(cell) < 0) {
            std::swap(cell.nodes[1], cell.nodes[2]);
        }
        picture_.cells.push_back(cell);
    }

    FieldPicture picture() && { return std::move(picture_); }

private:
    FieldPicture picture_;
    PointIndex index_;
};

double potential_at(NodeLink link, const std::vector<double>& potential) {
    return link.sign * potential[link.unknown];
}

void add_meshed_part(PictureMaker& maker, const MeshedPart& part, double first_centre, double pitch,
                     const std::vector<double>& potential) {
    constexpr std::array<std::array<int, 3>, 4> quarters = {{{0, 3, 5}, {1, 4, 3}, {2, 5, 4}, {3, 4, 5}}};
    for (int cell = 0; cell < std::ssize(part.cells); ++cell) {
        std::vector<int> numbers(part.nodes.size());
        for (std::size_t i = 0; i < numbers.size(); ++i) {
            numbers[i] = maker.node(rotated(part.nodes[i], first_centre + cell * pitch),
                                    potential_at(part.cells[cell][i], potential));
        }
        for (const Element& element : part.elements) {
            for (const auto& [a, b, c] : quarters) {
                maker.add_cell(
                    {{numbers[element.nodes[a]], numbers[element.nodes[b]], numbers[element.nodes[c]]}, element.kind});
            }
        }
    }
}

/// The nodes of a face of the gap, moved into the stator's sector and sorted by angle. The last repeats the first, one
/// sector on.
std::vector<std::pair<double, int>> gap_face_nodes(PictureMaker& maker, const std::vector<GapNode>& face, double radius,
                                                   double turn, const Symmetry& symmetry,
                                                   const std::vector<double>& potential) {
    const double sector = 2 * pi / symmetry.sectors;
    std::vector<std::pair<double, double>> values;
    for (const GapNode& node : face) {
        const double passed = std::floor((node.angle + turn) / sector + 1e-9);
        values.emplace_back(node.angle + turn - passed * sector,
                            std::pow(symmetry.sector_sign, passed) * potential_at(node.link, potential));
    }
    std::ranges::sort(values);
    values.emplace_back(values.front().first + sector, symmetry.sector_sign * values.front().second);
    std::vector<std::pair<double, int>> nodes(values.size());
    std::ranges::transform(values, nodes.begin(), [&](const auto& value) {
        return std::pair(value.first, maker.node(polar(radius, value.first), value.second));
    });
    return nodes;
}

}  // namespace

double FieldPicture::area_of(const Cell& cell) const {
    const auto [a, b, c] = cell.nodes;
    return cross(nodes[b] - nodes[a], nodes[c] - nodes[a]) / 2;
}

Point FieldPicture::flux_density_in(const Cell& cell) const {
    const auto [a, b, c] = cell.nodes;
    return (0.5 / area_of(cell)) * (potential[a] * (nodes[c] - nodes[b]) + potential[b] * (nodes[a] - nodes[c]) +
                                    potential[c] * (nodes[b] - nodes[a]));
}

FieldPicture FieldPicture::whole() const {
    PictureMaker maker({.rotor_angle = rotor_angle});
    for (int sector = 0; sector < sectors; ++sector) {
        std::vector<int> numbers(nodes.size());
        for (std::size_t i = 0; i < numbers.size(); ++i) {
            numbers[i] =
                maker.node(rotated(nodes[i], 2 * pi * sector / sectors), std::pow(sector_sign, sector) * potential[i]);
        }
        for (const Cell& cell : cells) {
            maker.add_cell({{numbers[cell.nodes[0]], numbers[cell.nodes[1]], numbers[cell.nodes[2]]}, cell.kind});
        }
    }
    return std::move(maker).picture();
}

FieldPicture picture_of(const MeshedMachine& machine, const SweepSolution& solution) {
    std::vector<double> potential(machine.mesh.unknowns);
    for (std::size_t i = 0; i < potential.size(); ++i) {
        potential[i] = solution.potential[i][0];
    }
    const MachineSection& section = machine.section;
    const SectorMesh& mesh = machine.mesh;
    const double turn = machine.sources.phase_a_axis;
    PictureMaker maker({mesh.symmetry.sectors, mesh.symmetry.sector_sign, turn});
    add_meshed_part(maker, mesh.stator, section.stator.angle, 2 * section.stator.angle, potential);
    add_meshed_part(maker, mesh.rotor, turn + section.first_pole_centre(), 2 * section.rotor.angle, potential);

    const auto stator =
        gap_face_nodes(maker, mesh.stator.gap, section.stator_gap_radius(), 0, mesh.symmetry, potential);
    const auto rotor =
        gap_face_nodes(maker, mesh.rotor.gap, section.rotor_gap_radius(), turn, mesh.symmetry, potential);
    for (std::size_t s = 0, r = 0; s + 1 < stator.size() || r + 1 < rotor.size();) {
        const std::array ends = {stator[s].second, rotor[r].second};
        const bool on_stator = r + 1 == rotor.size() || (s + 1 < stator.size() && stator[s + 1] < rotor[r + 1]);
        maker.add_cell({{ends[0], ends[1], on_stator ? stator[++s].second : rotor[++r].second}});
    }
    return std::move(maker).picture();
}

}  // namespace fluxfront
