#include "core/field2d/sector_mesh.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "core/field2d/mesh_sizes.hpp"

namespace fluxfront {
namespace {

/// Which borders of its half cell a node lies on.
struct NodeBorders {
    bool axis = false;
    bool side = false;  ///< shared with the next cell
    bool gap = false;
    bool back = false;
};

std::vector<NodeBorders> find_borders(const Mesh& mesh, const HalfCell& cell, double gap_radius) {
    std::vector<NodeBorders> borders;
    borders.reserve(mesh.nodes.size());
    for (const Point node : mesh.nodes) {
        borders.push_back({.axis = std::abs(node.y) < same_point_distance && node.x > 0,
                           .side = std::abs(cross(polar(1, cell.angle), node)) < same_point_distance});
    }
    std::set<std::pair<int, int>> unpaired;
    for (const Triangle& triangle : mesh.triangles) {
        for (int i = 0; i < 3; ++i) {
            const int from = triangle.nodes[i];
            const int to = triangle.nodes[(i + 1) % 3];
            if (unpaired.erase({to, from}) == 0) {
                unpaired.emplace(from, to);
            }
        }
    }
    const double middle = (cell.inner_radius + cell.outer_radius) / 2;
    for (const auto& [from, to] : unpaired) {
        if ((borders[from].axis && borders[to].axis) || (borders[from].side && borders[to].side)) {
            continue;
        }
        for (const int node : {from, to}) {
            const bool at_gap = (norm(mesh.nodes[node]) > middle) == (gap_radius > middle);
            (at_gap ? borders[node].gap : borders[node].back) = true;
        }
    }
    return borders;
}

Element make_element(const std::vector<Point>& nodes, std::array<int, 3> corners) {
    Element element{.nodes = corners};
    const double twice_area = cross(nodes[corners[1]] - nodes[corners[0]], nodes[corners[2]] - nodes[corners[0]]);
    element.area = std::abs(twice_area) / 2;
    for (int i = 0; i < 3; ++i) {
        element.curls[i] = (1 / twice_area) * (nodes[corners[(i + 2) % 3]] - nodes[corners[(i + 1) % 3]]);
    }
    return element;
}

/// Makes a part from its half cell.
class PartBuilder {
public:
    PartBuilder(const MachineSection& section, const HalfCell& cell, double gap_radius, double refinement)
        : cell_(cell),
          half_(mesh_for_field(section, cell, gap_radius, refinement)),
          borders_(find_borders(half_, cell, gap_radius)) {
        part_.nodes = half_.nodes;
        for (int node = 0; node < half_size(); ++node) {
            image_.push_back(borders_[node].axis ? node : static_cast<int>(part_.nodes.size()));
            if (!borders_[node].axis) {
                part_.nodes.push_back(mirrored(half_.nodes[node]));
            }
        }
    }

    /// `first_centre` is the angle of the first cell's axis.
    MeshedPart build(int cells, int sector_sign, double first_centre, bool reverse_mirrored_magnets, int& unknowns) {
        add_elements(false, 1);
        add_elements(true, reverse_mirrored_magnets ? -1 : 1);
        link_cells(cells, sector_sign, unknowns);
        list_gap_nodes(first_centre);
        return std::move(part_);
    }

private:
    int half_size() const { return static_cast<int>(half_.nodes.size()); }

    void add_elements(bool mirror_image, double magnet_sign) {
        for (const Triangle& triangle : half_.triangles) {
            const auto [a, b, c] = triangle.nodes;
            const Region& region = cell_.regions[triangle.region];
            Element element =
                make_element(part_.nodes, mirror_image ? std::array{image_[a], image_[b], image_[c]} : triangle.nodes);
            element.kind = region.kind;
            element.region = triangle.region;
            element.mirror_image = mirror_image;
            if (region.kind == RegionKind::magnet) {
                const Point outward = half_.nodes[a] + half_.nodes[b] + half_.nodes[c];
                const Point along = norm(region.magnetization) > 0 ? region.magnetization : outward;
                element.magnetization = (magnet_sign / norm(along)) * (mirror_image ? mirrored(along) : along);
            }
            part_.elements.push_back(element);
        }
    }

    void link_cells(int cells, int sector_sign, int& unknowns) {
        part_.cells.assign(cells, std::vector<NodeLink>(part_.nodes.size()));
        for (std::vector<NodeLink>& links : part_.cells) {
            for (int node = 0; node < half_size(); ++node) {
                if (borders_[node].back) {
                    continue;
                }
                if (!borders_[node].side && !borders_[node].axis) {
                    links[node] = {unknowns++, 1};
                }
                links[image_[node]] = {unknowns++, 1};
            }
        }
        for (int cell = 0; cell < cells; ++cell) {
            for (int node = 0; node < half_size(); ++node) {
                if (borders_[node].side) {
                    part_.cells[cell][node] = part_.cells[(cell + 1) % cells][image_[node]];
                    part_.cells[cell][node].sign *= cell + 1 == cells ? sector_sign : 1;
                }
            }
        }
    }

    void list_gap_nodes(double first_centre) {
        for (std::size_t cell = 0; cell < part_.cells.size(); ++cell) {
            const double centre = first_centre + 2 * cell_.angle * static_cast<double>(cell);
            for (int node = 0; node < half_size(); ++node) {
                if (!borders_[node].gap) {
                    continue;
                }
                const double angle = angle_of(half_.nodes[node]);
                part_.gap.push_back({centre - angle, part_.cells[cell][image_[node]]});
                if (!borders_[node].side && !borders_[node].axis) {
                    part_.gap.push_back({centre + angle, part_.cells[cell][node]});
                }
            }
        }
        std::ranges::sort(part_.gap, {}, &GapNode::angle);
    }

    const HalfCell& cell_;
    Mesh half_;
    std::vector<NodeBorders> borders_;
    std::vector<int> image_;  ///< of each node of the half cell
    MeshedPart part_;
};

}  // namespace

SectorMesh mesh_sector(const MachineSection& section, const Symmetry& symmetry, double refinement) {
    SectorMesh mesh{.symmetry = symmetry};
    mesh.stator = PartBuilder(section, section.stator, section.stator_gap_radius(), refinement)
                      .build(symmetry.slots, symmetry.sector_sign, section.stator.angle, false, mesh.unknowns);
    mesh.rotor = PartBuilder(section, section.rotor, section.rotor_gap_radius(), refinement)
                     .build(symmetry.poles, symmetry.sector_sign, section.centred_on_q ? -section.rotor.angle : 0,
                            section.centred_on_q, mesh.unknowns);
    return mesh;
}

}  // namespace fluxfront
