#include <algorithm>

#include "core/stress/ring.hpp"
#include "models/topologies/double_excitation/excitation_parts.hpp"

namespace fluxfront {

ExcitationStresses excitation_stresses(const ExcitationBody& body, double speed) {
    const MachineSection& section = body.section();
    const SpokeSizes& spokes = body.spokes;
    const double radius = section.rotor.outer_radius;
    const double half_pitch = pi / section.winding.poles;
    const double half = spokes.thickness / 2;
    const double foot = std::sqrt(square(spokes.foot_radius) - square(half));
    const double top = foot + spokes.width;

    // First moments of area about the axis, and from them the forces on a metre of stack.
    const double of_spoke = spokes.thickness * spokes.width * (foot + top) / 2;
    const double of_pitch = 2 * std::sin(half_pitch) * (std::pow(radius, 3) - std::pow(spokes.foot_radius, 3)) / 3;
    const double on_spoke = square(speed) * section.magnet.density * of_spoke;
    const double on_pole = square(speed) * section.rotor_steel->density * (of_pitch - of_spoke);

    const double neck = dovetail_neck_share * 2 * spokes.foot_radius * (half_pitch - std::atan2(half, foot));
    const double overhang = half - spokes.opening_width / 2;
    const double tip_depth = std::sqrt(square(radius) - square(half)) - top;
    return {.neck = (on_pole + on_spoke) / neck,
            .tip = 6 * (on_spoke / 2) * (overhang / 2) / square(tip_depth),
            .collector = body.has_field()
                             ? ring_hoop_stress({section.rotor.inner_radius, radius}, *body.solid_steel, speed)
                             : 0};
}

RotorStress excitation_rotor_stress(const ExcitationBody& body, double speed) {
    const auto [neck, tip, collector] = excitation_stresses(body, speed);
    return {std::max({neck, tip, collector}), std::max(std::max(neck, tip) / body.section().rotor_steel->strength,
                                                       collector / body.solid_steel->strength)};
}

}  // namespace fluxfront
