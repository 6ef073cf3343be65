#include "models/topologies/wound_field/wound_rotor_table.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {
namespace {

struct WoundRotorAxes {
    std::vector<double> magnetizing;  ///< id with the field's share, over what takes the steel to its knee; it rises
    std::vector<double> q;
    std::vector<double> field;
    int most_added = 0;
};

/// They are closest at a weak flux, where the machine runs at high speed and its iron loss weighs most.
WoundRotorAxes wound_rotor_axes(const std::string& fidelity) {
    if (fidelity == "fast") {
        return {{-1.2, 0, 0.16, 0.4, 0.85, 1.6, 3.5}, {0, 0.15, 0.45, 1}, {0, 0.14, 0.45, 1}, 8};
    }
    if (fidelity == "fine") {
        return {{-2.5, -1, 0, 0.08, 0.18, 0.32, 0.52, 0.8, 1.2, 1.8, 3, 5},
                {0, 0.06, 0.15, 0.27, 0.45, 0.7, 1},
                {0, 0.08, 0.25, 0.55, 1},
                20};
    }
    return {{-1.2, 0, 0.12, 0.27, 0.52, 0.9, 1.5, 2.6, 5}, {0, 0.12, 0.3, 0.6, 1}, {0, 0.14, 0.45, 1}, 6};
}

}  // namespace

TableGrid wound_rotor_grid(const RadialDesign& design, const SalientPole& pole, const std::string& fidelity) {
    constexpr double knee_flux_density = 0.9;  // T in the gap, at which teeth of a usual width begin to saturate
    constexpr double most_positive_d = 0.7;    // of the limit: that of most torque with no field current
    const Winding& winding = design.body.section.winding;
    const int pole_pairs = winding.poles / 2;
    // The peak of the armature's wave of MMF, for one ampere-turn in each coil.
    const double armature_mmf = 3 / pi * winding_factor(winding, pole_pairs) * winding.coils_per_phase() / pole_pairs;
    // The wave that drives the same fundamental through the shoes as one ampere-turn on each pole does.
    const double arc = angle_of(pole.tip) / pole.half_pitch;
    const double field_mmf = 4 * std::sin(arc * pi / 2) / (arc * pi + std::sin(arc * pi));
    const double mean_gap = design.body.air_gap + (pole.radius - norm(pole.tip)) / 3;
    const double knee = knee_flux_density * mean_gap / mu0 / armature_mmf;

    const WoundRotorAxes axes = wound_rotor_axes(fidelity);
    return {axes.q, design.options.field.fidelity.map_tolerance, axes.field,
            [=](const Currents& limits, TableRequest& request) {
                request.coupling = field_mmf / armature_mmf;
                request.max_d = most_positive_d * limits.d;
                request.most_added = axes.most_added;
                // Control never reverses the field's flux.
                request.doubt = [doubt = request.doubt, coupling = request.coupling](const MapEdge& edge) {
                    return edge.middle.d + coupling * edge.middle.field < 0 ? 0 : doubt(edge);
                };
                const double lowest = -request.max_d - request.coupling * limits.field;
                request.u = {lowest};
                for (auto share = axes.magnetizing.rbegin(); share != axes.magnetizing.rend(); ++share) {
                    // A node close to an end of the range would add nothing.
                    if (const double u = -*share * knee; 0.8 * lowest < u && u < 0.8 * limits.d) {
                        request.u.push_back(u);
                    }
                }
                request.u.push_back(limits.d);
            }};
}

}  // namespace fluxfront
