#include "core/field2d/reverse_field.hpp"

#include <algorithm>
#include <numeric>

#include "core/field2d/cell_spectra.hpp"

namespace fluxfront {
namespace {

double volume_of(const std::vector<MagnetPiece>& pieces) {
    return std::accumulate(pieces.begin(), pieces.end(), 0.0,
                           [](double sum, const MagnetPiece& piece) { return sum + piece.volume; });
}

}  // namespace

ReverseField::ReverseField(const MeshedMachine& machine)
    : machine_(machine),
      strongest_(machine.mesh.magnet_part(machine.section).elements.size() / 2 * 3),
      shares_(strongest_.size()) {
    for (std::size_t e = 0; e < shares_.size(); ++e) {
        const Element& element = machine.mesh.magnet_part(machine.section).elements[e / 3];
        shares_[e] = element.kind == RegionKind::magnet ? element.weights[e % 3] : 0;
    }
    const double area = std::accumulate(shares_.begin(), shares_.end(), 0.0);
    for (double& share : shares_) {
        share /= area;
    }
}

void ReverseField::include(const SweepSolution& solution) {
    const MeshedPart& part = machine_.mesh.magnet_part(machine_.section);
    const double permeability = mu0 * machine_.section.magnet.recoil_permeability;
    CellField cell;
    for (std::size_t batch = 0; batch < solution.potential.size(); batch += machine_.mesh.unknowns) {
        for (std::size_t pole = 0; pole < part.cells.size(); ++pole) {
            gather_cell(part.cells[pole], &solution.potential[batch], cell);
            for (std::size_t point = 0; point < 3 * part.elements.size(); ++point) {
                const Element& element = part.elements[point / 3];
                if (element.kind != RegionKind::magnet) {
                    continue;
                }
                const Lanes along = dot(machine_.section.polarity(pole) * element.magnetization,
                                        flux_density(element.curls[point % 3], element.nodes, cell.data()));
                double& strongest = strongest_[point % strongest_.size()];
                for (int lane = 0; lane < lane_count; ++lane) {
                    strongest = std::max(strongest, (solution.excitation.remanence - along[lane]) / permeability);
                }
            }
        }
    }
}

std::vector<MagnetPiece> ReverseField::pieces() const {
    std::vector<MagnetPiece> all;
    for (std::size_t e = 0; e < shares_.size(); ++e) {
        if (shares_[e] > 0) {
            all.push_back({shares_[e], strongest_[e]});
        }
    }
    return all;
}

double share_over(const std::vector<MagnetPiece>& pieces, double field) {
    double over = 0;
    for (const auto& [volume, reverse_field] : pieces) {
        over += reverse_field > field ? volume : 0;
    }
    return over > 0 ? over / volume_of(pieces) : 0;
}

double exceeded_by(std::vector<MagnetPiece> pieces, double share) {
    std::ranges::sort(pieces, std::greater(), &MagnetPiece::reverse_field);
    double left = share * volume_of(pieces);
    for (const auto& [volume, reverse_field] : pieces) {
        left -= volume;
        if (left < 0) {
            return reverse_field;
        }
    }
    return 0;
}

}  // namespace fluxfront
