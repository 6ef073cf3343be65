#pragma once

#include <optional>

#include "models/machine/defects.hpp"
#include "models/topologies/radial/radial_build.hpp"

namespace fluxfront {

/// Half of a pole with its d axis on +x, and the coil side beside it [m].
struct SalientPole {
    double half_pitch = 0;  ///< rad
    double inner_radius = 0;
    double radius = 0;      ///< of the face, on the d axis
    Point tip;              ///< where the face ends
    double shoe_base = 0;   ///< x of the shoe's underside
    double foot = 0;        ///< x of the flat on the yoke that the pole stands on
    double half_width = 0;  ///< of the pole's body
    double coil_foot = 0;   ///< y to which the coil reaches on that flat

    /// Where the underside of the shoe ends, and with it the coil.
    Point shoe_corner() const { return {shoe_base, tip.y}; }
    Outline coil() const {
        return {{{foot, half_width}}, {{shoe_base, half_width}}, {shoe_corner()}, {{foot, coil_foot}}};
    }
    double coil_height() const { return shoe_base - foot; }
    double mean_coil_width() const { return (tip.y + coil_foot) / 2 - half_width; }

    /// From a point to the line midway between two poles.
    double distance_to_q_axis(Point point) const { return cross(point, polar(1, half_pitch)); }
};

/// None if it has defects.
std::optional<SalientPole> lay_out_salient_pole(const Parameters& machine, Defects& defects);

Rotor draw_salient_rotor(const SalientPole& pole);

}  // namespace fluxfront
