#include "core/field2d/eddy_bodies.hpp"

#include <algorithm>
#include <limits>
#include <map>

#include "core/losses/eddy_factors.hpp"

namespace fluxfront {
namespace {

bool joins_mirror_image(const Region& region) {
    return !region.cut_on_axis && std::ranges::count_if(region.outline, [](const Vertex& vertex) {
                                      return std::abs(vertex.at.y) < same_point_distance;
                                  }) >= 2;
}

/// The size of a magnet piece across its magnetisation.
double width_across_field(const MeshedPart& rotor, const std::vector<const Element*>& elements) {
    Point along;
    for (const Element* element : elements) {
        along = along + element->area() * element->magnetization;
    }
    double low = std::numeric_limits<double>::infinity();
    double high = -low;
    for (const Element* element : elements) {
        for (const int node : element->nodes) {
            const double across = cross(along, rotor.nodes[node]) / norm(along);
            low = std::min(low, across);
            high = std::max(high, across);
        }
    }
    return high - low;
}

}  // namespace

EddyBodies::EddyBodies(const MachineSection& section, const MeshedPart& rotor, const EddyEnds& ends) {
    std::map<std::pair<int, bool>, std::vector<const Element*>> pieces;
    for (const Element& element : rotor.elements) {
        const Region& region = section.rotor.regions[element.region];
        if (region.kind == RegionKind::magnet || region.conductivity > 0) {
            pieces[{element.region, element.mirror_image && !joins_mirror_image(region)}].push_back(&element);
        }
    }
    for (auto& [key, elements] : pieces) {
        const Region& region = section.rotor.regions[key.first];
        if (region.kind != RegionKind::magnet) {
            // The slot harmonics cause most of a sleeve's loss.
            const double wavenumber = section.winding.slots / section.rotor_gap_radius();
            const double end_factor = ends.corrected ? shell_end_factor(wavenumber, section.stack_length) : 1;
            bodies_.push_back({std::move(elements), region.conductivity * end_factor, false});
            continue;
        }
        const double width = width_across_field(rotor, elements);
        const double length = section.stack_length / ends.axial_segments;
        const double conductivity = 1 / section.magnet.resistivity;
        const double inverse_squares = 1 / square(width) + (ends.corrected ? 1 / square(length) : 0);
        diffusion_time_ = std::max(diffusion_time_, mu0 * conductivity / inverse_squares);
        bodies_.push_back({std::move(elements), conductivity * (ends.corrected ? block_end_factor(width, length) : 1)});
    }
}

Lanes EddyBodies::dissipation(const CellField& rate) const {
    Lanes total{};
    for (const Body& body : bodies_) {
        double area = 0;
        Lanes integral{};
        Lanes integral_of_square{};
        for (const Element* element : body.elements) {
            Lanes corners{};
            Lanes middles{};
            Lanes squares{};
            for (int i = 0; i < 3; ++i) {
                const Lanes corner = rate[element->nodes[i]];
                const Lanes opposite = rate[element->nodes[3 + (i + 1) % 3]];
                corners += corner;
                middles += opposite;
                squares += 7 * corner * corner + 16 * opposite * opposite - 8 * corner * opposite;
            }
            area += element->area();
            integral += element->area() / 3 * middles;
            // The mass matrix of a six-node triangle, taken as straight.
            integral_of_square += element->area() / 180 * (squares - corners * corners + 16 * middles * middles);
        }
        total += body.conductivity * (integral_of_square - (body.insulated ? 1 / area : 0) * integral * integral);
    }
    return total;
}

}  // namespace fluxfront
