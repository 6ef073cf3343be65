#include <algorithm>

#include "core/errors.hpp"
#include "models/solvers/network_field.hpp"
#include "models/topologies/flux_switching/switching_model.hpp"
#include "models/topologies/flux_switching/switching_network.hpp"

namespace fluxfront {
namespace {

constexpr double end_tolerance = 3e-3;

/// A/m: the demagnetising field in the magnets, averaged over volume and positions.
double mean_reverse_field(const NetworkMachine& machine, const WindowField& field) {
    double sum = 0;
    double volume = 0;
    for (int sign = -1; const std::vector<MagnetCell>& blocks : machine.magnets) {
        for (const MagnetCell& block : blocks) {
            for (const auto& [node, weight] : block.field) {
                sum += sign * block.volume * weight * lane_sum(field.front().potential(node));
            }
            volume += lane_count * block.volume;
        }
        sign = -sign;
    }
    return sum / volume;
}

double reverse_field_with_ends(const SwitchingShape& shape, const MachineSection& section, double density) {
    NetworkField solid(
        SwitchingNetwork(shape, section, density, false, SwitchingNetwork::Ends::in_air).with_sliding_gap(), 1,
        end_tolerance);
    solid.solve({{}, section.magnet.remanence});
    return mean_reverse_field(solid.machine(), solid.solution());
}

}  // namespace

Magnet magnet_with_end_leakage(const SwitchingShape& shape, const MachineSection& section, double density,
                               std::optional<double> known_factor) {
    constexpr double alone = 3;  // a finer 2D network, where no 3D one cancels its discretisation error
    constexpr int most_steps = 20;
    if (known_factor == 1.0) {
        return section.magnet;
    }
    const double remanence = section.magnet.remanence;
    NetworkField plane(SwitchingNetwork(shape, section, known_factor ? alone : density, false).with_sliding_gap(), 1,
                       end_tolerance);
    plane.solve({{}, remanence});
    const double whole = plane.flux().real();

    // The leakage round the ends is matched by a weaker remanence in 2D. With saturated teeth the flux linkage hardly
    // depends on that, so the field in the magnets is matched, unless the factor is known.
    const auto reading = [&](const WindowField& field, std::complex<double> flux) {
        return known_factor ? flux.real() : mean_reverse_field(plane.machine(), field);
    };
    const double wanted = known_factor ? *known_factor * whole : reverse_field_with_ends(shape, section, density);
    double weaker = remanence;
    for (int step = 0;; ++step) {
        const double here = reading(plane.solution(), plane.flux());
        if (std::abs(here / wanted - 1) < 2e-4) {
            break;
        }
        if (step == most_steps) {
            throw EvaluationFailure("the end leakage does not converge");
        }
        const FieldInput more{{}, 1};
        const double slope = reading(plane.moved_by(more), plane.flux() + plane.flux_change(more)) - here;
        weaker = std::max(0.8 * weaker, slope > 0 ? weaker + (wanted - here) / slope : 0);
        plane.solve({{}, weaker});
    }
    Magnet magnet = section.magnet;
    magnet.recoil_permeability += (remanence - weaker) / (mu0 * mean_reverse_field(plane.machine(), plane.solution()));
    // What passes round the ends drives no eddy current.
    magnet.resistivity *= square(magnet.recoil_permeability / section.magnet.recoil_permeability);
    return magnet;
}

}  // namespace fluxfront
