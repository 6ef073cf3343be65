#pragma once

#include "models/topologies/radial/radial_build.hpp"

namespace fluxfront {

/// Rotors with one to three layers, each flat or a V. Like the next, it draws what it can of one that cannot be built;
/// `clashes` then holds where its defects lie.
Rotor draw_layered_rotor(const Parameters& machine, Defects& defects, std::vector<Point>& clashes);

Rotor draw_spoke_rotor(const Parameters& machine, Defects& defects, std::vector<Point>& clashes);

/// The sizes that every layout shares [m].
struct BuriedRotor {
    /// For the layer whose keys begin with `keys`.
    explicit BuriedRotor(const Parameters& machine, const std::string& keys = "rotor.");

    HalfCell blank() const;

    /// The bridge over a pocket that reaches the pocket circle between two points.
    Detail bridge_between(Point from, Point to) const;

    /// With fillets at these of its corners.
    Outline rounded(const Outline& pocket, const std::vector<Point>& corners) const;

    /// Whether a block fits. With no `given` width it takes all the room, and a given one may take `spare` more.
    bool check_magnet_width(std::optional<double> given, double room, double spare, const std::string& key,
                            Defects& defects) const;

    double half_pitch;
    double inner_radius;
    double outer_radius;
    double bridge;
    double pocket_radius;  ///< under the bridges
    double clearance;      ///< the least that is left of a pocket beside its magnet, so that it can be punched
    int segments;
    double fillet_radius;
};

}  // namespace fluxfront
