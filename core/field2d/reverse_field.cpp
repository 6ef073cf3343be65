#include "core/field2d/reverse_field.hpp"

#include <algorithm>
#include <numeric>

#include "core/field2d/cell_spectra.hpp"

namespace fluxfront {

ReverseField::ReverseField(const MeshedMachine& machine)
    : machine_(machine), strongest_(machine.mesh.rotor.elements.size() / 2 * 3), shares_(strongest_.size()) {
    for (std::size_t e = 0; e < shares_.size(); ++e) {
        const Element& element = machine.mesh.rotor.elements[e / 3];
        shares_[e] = element.kind == RegionKind::magnet ? element.weights[e % 3] : 0;
    }
    const double area = std::accumulate(shares_.begin(), shares_.end(), 0.0);
    for (double& share : shares_) {
        share /= area;
    }
}

void ReverseField::include(const SweepSolution& solution) {
    const MeshedPart& rotor = machine_.mesh.rotor;
    const double permeability = mu0 * machine_.section.magnet.recoil_permeability;
    CellField cell;
    for (std::size_t batch = 0; batch < solution.potential.size(); batch += machine_.mesh.unknowns) {
        for (std::size_t pole = 0; pole < rotor.cells.size(); ++pole) {
            gather_cell(rotor.cells[pole], &solution.potential[batch], cell);
            for (std::size_t point = 0; point < 3 * rotor.elements.size(); ++point) {
                const Element& element = rotor.elements[point / 3];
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

double ReverseField::share_over(double field) const {
    double share = 0;
    for (std::size_t e = 0; e < shares_.size(); ++e) {
        share += strongest_[e] > field ? shares_[e] : 0;
    }
    return std::min(share, 1.0);
}

double ReverseField::exceeded_by(double share) const {
    std::vector<std::size_t> order(shares_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, std::greater(), [&](std::size_t e) { return strongest_[e]; });
    for (const std::size_t e : order) {
        share -= shares_[e];
        if (share < 0) {
            return strongest_[e];
        }
    }
    return 0;
}

}  // namespace fluxfront
