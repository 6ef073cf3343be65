#pragma once

#include "models/topologies/radial/radial_build.hpp"

namespace fluxfront {

/// Flat, V and double-V rotors. None if the rotor cannot be built; `defects` then says why.
std::optional<Rotor> draw_layered_rotor(const Parameters& machine, Defects& defects);

std::optional<Rotor> draw_spoke_rotor(const Parameters& machine, Defects& defects);

/// The sizes that every layout shares [m].
struct BuriedRotor {
    explicit BuriedRotor(const Parameters& machine);

    HalfCell blank() const;

    /// The bridge over a pocket that reaches the pocket circle between two points.
    Detail bridge_between(Point from, Point to) const;

    /// A block's width: `given` if it fits, or else all the room. None if it does not fit.
    std::optional<double> magnet_width(std::optional<double> given, double room, Defects& defects) const;

    double half_pitch;
    double inner_radius;
    double outer_radius;
    double bridge;
    double pocket_radius;  ///< under the bridges
    double clearance;      ///< the least that is left of a pocket beside its magnet, so that it can be punched
    int segments;
};

}  // namespace fluxfront
