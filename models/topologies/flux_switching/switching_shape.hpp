#pragma once

#include "models/topologies/radial/radial_build.hpp"

namespace fluxfront {

/// The sizes [m] of a flux-switching machine. A stator pole is a magnet between two teeth, all with parallel sides.
/// Pole k lies at k slot pitches, and a rotor tooth on +x.
struct SwitchingShape {
    int slots = 0;
    int teeth = 0;  ///< of the rotor
    double outer_radius = 0;
    double bore_radius = 0;
    double rotor_radius = 0;
    double shaft_radius = 0;
    double magnet_thickness = 0;
    double tooth_width = 0;
    double yoke_depth = 0;
    double tip_depth = 0;  ///< of the slot, without winding
    double rotor_tip_width = 0;
    double rotor_root_width = 0;
    double rotor_yoke_depth = 0;
    double hole_width = 0;  ///< of a triangle that points into each rotor tooth
    double hole_height = 0;
    double hole_web = 0;       ///< from the shaft to its base
    double magnet_recess = 0;  ///< from the bore
    int magnet_pieces = 1;     ///< along the radius

    double air_gap() const { return bore_radius - rotor_radius; }
    double bottom_radius() const { return outer_radius - yoke_depth; }
    double magnet_length() const { return outer_radius - bore_radius - magnet_recess; }
    double root_radius() const { return shaft_radius + rotor_yoke_depth; }
    /// From a pole's axis to the side of its tooth.
    double half_pole() const { return magnet_thickness / 2 + tooth_width; }
    /// rad, at a radius: half of the slot, and of the rotor's tooth.
    double half_slot_angle(double radius) const { return pi / slots - std::asin(half_pole() / radius); }
    double half_tooth_angle(double radius) const;
    /// 1 if the magnets point away from the first slot. That keeps the d axis where the solvers expect it.
    int magnet_sign() const { return 2 * teeth > slots && teeth / (2 * slots) % 2 == 0 ? 1 : -1; }
    /// The permeance of the air outside the stator, across one magnet, over mu0 and the stack's length.
    double outer_permeance() const;
};

SwitchingShape switching_shape(const Parameters& machine);

/// Whether the shape can be built. If not, `defects` says why.
bool check_shape(const SwitchingShape& shape, Defects& defects);

Stator draw_switching_stator(const SwitchingShape& shape, int layers);
HalfCell draw_toothed_rotor(const SwitchingShape& shape);

/// With a ring of air round it, for the flux that leaks there.
HalfCell with_outer_air(HalfCell stator);

}  // namespace fluxfront
