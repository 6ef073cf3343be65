#include "core/field2d/sector_mesh.hpp"

#include <algorithm>
#include <utility>

#include "core/field2d/quadratic_mesh.hpp"
#include "core/limits.hpp"

namespace fluxfront {
namespace {

Element make_element(const std::vector<Point>& positions, const ElementNodes& nodes) {
    Element element{.nodes = nodes};
    const std::array<IntegrationPoint, 3> points = integration_points(positions, nodes);
    for (int point = 0; point < 3; ++point) {
        element.weights[point] = std::abs(points[point].weight);
        std::ranges::transform(points[point].gradients, element.curls[point].begin(), [](Point gradient) {
            return Point{gradient.y, -gradient.x};
        });
    }
    return element;
}

/// Each corner of a half cell's triangles makes at least three nodes, and as many in the mirror image.
std::size_t most_corners_in_half(int cells) {
    return std::min(limits::half_cell_nodes, limits::field_unknowns / 6 / cells);
}

/// Makes a part from its half cell.
class PartBuilder {
public:
    PartBuilder(const MachineSection& section, const HalfCell& cell, double gap_radius, const MeshDensity& density,
                int cells)
        : cell_(cell),
          cells_(cells),
          half_(mesh_for_field(section, cell, gap_radius, density, most_corners_in_half(cells)), cell, gap_radius) {
        part_.nodes = half_.nodes;
        for (int node = 0; node < half_size(); ++node) {
            image_.push_back(half_.borders[node].axis ? node : static_cast<int>(part_.nodes.size()));
            if (!half_.borders[node].axis) {
                part_.nodes.push_back(mirrored(half_.nodes[node]));
            }
        }
    }

    PartBuilder& open_back(bool open) {
        for (NodeBorders& borders : half_.borders) {
            borders.back = borders.back && !open;
        }
        return *this;
    }

    /// `first_centre` is the angle of the first cell's axis.
    MeshedPart build(int sector_sign, double first_centre, bool reverse_mirrored_magnets, int& unknowns) {
        add_elements(false, 1);
        add_elements(true, reverse_mirrored_magnets ? -1 : 1);
        link_cells(cells_, sector_sign, unknowns);
        list_gap_nodes(first_centre);
        return std::move(part_);
    }

private:
    int half_size() const { return static_cast<int>(half_.nodes.size()); }

    void add_elements(bool mirror_image, double magnet_sign) {
        for (std::size_t e = 0; e < half_.elements.size(); ++e) {
            ElementNodes nodes = half_.elements[e];
            const Point outward = half_.nodes[nodes[0]] + half_.nodes[nodes[1]] + half_.nodes[nodes[2]];
            if (mirror_image) {
                std::ranges::transform(nodes, nodes.begin(), [&](int node) { return image_[node]; });
            }
            const Region& region = cell_.regions[half_.regions[e]];
            Element element = make_element(part_.nodes, nodes);
            element.kind = region.kind;
            element.region = half_.regions[e];
            element.mirror_image = mirror_image;
            if (region.kind == RegionKind::magnet) {
                const Point along = norm(region.magnetization) > 0 ? region.magnetization : outward;
                element.magnetization = (magnet_sign / norm(along)) * (mirror_image ? mirrored(along) : along);
            }
            part_.elements.push_back(element);
        }
    }

    void link_cells(int cells, int sector_sign, int& unknowns) {
        require_solvable(unknowns + cells * part_.nodes.size(), limits::field_unknowns);
        part_.cells.assign(cells, std::vector<NodeLink>(part_.nodes.size()));
        for (std::vector<NodeLink>& links : part_.cells) {
            for (int node = 0; node < half_size(); ++node) {
                if (half_.borders[node].back) {
                    continue;
                }
                if (!half_.borders[node].side && !half_.borders[node].axis) {
                    links[node] = {unknowns++, 1};
                }
                links[image_[node]] = {unknowns++, 1};
            }
        }
        for (int cell = 0; cell < cells; ++cell) {
            for (int node = 0; node < half_size(); ++node) {
                if (half_.borders[node].side) {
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
                if (!half_.borders[node].gap) {
                    continue;
                }
                const double angle = angle_of(half_.nodes[node]);
                part_.gap.push_back({centre - angle, part_.cells[cell][image_[node]]});
                if (!half_.borders[node].side && !half_.borders[node].axis) {
                    part_.gap.push_back({centre + angle, part_.cells[cell][node]});
                }
            }
        }
        std::ranges::sort(part_.gap, {}, &GapNode::angle);
    }

    const HalfCell& cell_;
    int cells_;
    QuadraticMesh half_;
    std::vector<int> image_;  ///< the mirror image of each node of the half cell
    MeshedPart part_;
};

}  // namespace

SectorMesh mesh_sector(const MachineSection& section, const Symmetry& symmetry, const MeshDensity& density) {
    SectorMesh mesh{.symmetry = symmetry};
    mesh.stator = PartBuilder(section, section.stator, section.stator_gap_radius(), density, symmetry.slots)
                      .build(symmetry.sector_sign, section.stator.angle, false, mesh.unknowns);
    mesh.rotor = PartBuilder(section, section.rotor, section.rotor_gap_radius(), density,
                             symmetry.poles / section.poles_per_cell())
                     .open_back(section.flux_through_rotor)
                     .build(symmetry.sector_sign, section.first_pole_centre(), section.centred_on_q, mesh.unknowns);
    return mesh;
}

}  // namespace fluxfront
