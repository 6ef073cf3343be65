#pragma once

#include "core/constants.hpp"
#include "core/losses/iron_waveforms.hpp"
#include "core/windings/end_winding.hpp"
#include "models/topologies/radial/slotted_stator.hpp"

namespace fluxfront {

/// With two gaps, the machine is its own mirror image: two stators or two rotors stand back to back in the middle.
enum class AxialLayout { single, two_rotors, two_stators };

/// The part of the rotor that faces one gap. Sizes are in m.
struct DiscRotor {
    bool spokes = false;
    bool blocks = false;        ///< the magnets have parallel sides, and not radial ones
    bool flux_through = false;  ///< the magnets on the disc's two faces point the same way
    double pole_arc = 0;        ///< at the mean radius: of a surface magnet, or of the steel between two spokes
    double height = 0;          ///< of the magnets, along the axis
    double disc = 0;            ///< the thickness of the yoke behind surface magnets, or of the spokes' carrier
    double offset = 0;          ///< from the middle between two stators
    int width_segments = 1;
    int radial_segments = 1;
    std::shared_ptr<const Sleeve> sleeve;  ///< round the magnets' rim; null without one
    double sleeve_thickness = 0;

    double magnet_share() const { return spokes ? 1 - pole_arc : pole_arc; }
};

/// A part of the active ring [m].
struct RadialSlice {
    double radius = 0;
    double depth = 0;
};

/// An axial-flux machine as a solid. Sizes [m] and the winding are those of one gap; two gaps' windings are in series.
struct AxialBody {
    AxialLayout layout = AxialLayout::single;
    double inner_radius = 0;
    double outer_radius = 0;
    double shaft_radius = 0;
    double air_gap = 0;
    double slot_width = 0;
    SlotSizes slot;
    DiscRotor rotor;
    Winding winding;
    int turns_per_coil = 1;
    int parallel_paths = 1;
    double fill_factor = 0;
    double strand_diameter = 0;
    double liner_thickness = 0;
    EndWinding inner_ends;
    EndWinding outer_ends;
    std::shared_ptr<const Steel> stator_steel;
    std::shared_ptr<const Steel> rotor_steel;
    std::shared_ptr<const Conductor> conductor;
    Magnet magnet;
    double stacking_factor = 1;
    HysteresisCorrections hysteresis;

    int gaps() const { return layout == AxialLayout::single ? 1 : 2; }
    int pole_pairs() const { return winding.poles / 2; }
    double mean_radius() const { return (inner_radius + outer_radius) / 2; }
    double length() const { return outer_radius - inner_radius; }
    double face_area() const { return 2 * pi * mean_radius() * length(); }
    double pole_pitch() const { return 2 * pi * mean_radius() / winding.poles; }
    double slot_pitch() const { return 2 * pi * mean_radius() / winding.slots; }
    double slot_depth() const { return slot.tip_depth + slot.wound_depth; }
    double stator_height() const { return slot_depth() + slot.yoke_depth; }
    bool has_tips() const { return slot.opening_width < slot_width; }
    double path_turns() const { return static_cast<double>(turns_per_coil) / parallel_paths; }
    double series_turns() const { return gaps() * winding.coils_per_phase() * path_turns(); }
    double turn_area() const { return fill_factor * slot.wound_area / (winding.layers * turns_per_coil); }
    /// The mean of the inner and outer coil ends. The leakage is that of all gaps together.
    EndWinding ends() const;
    /// The share of the room between shaft and core that the coils' inner ends take.
    double inner_end_fill() const;

    /// rad, from a magnet's middle to its side.
    double magnet_angle(double radius) const;
    /// The integral of radius^power over the area of one gap's magnets; and over the whole active ring.
    double magnet_moment(int power) const;
    double face_moment(int power) const;
    const Material& disc_material() const;

    /// Slices at the Gauss points, each as deep as its weight.
    std::vector<RadialSlice> slices(int count) const;
};

/// rad, from the middle of a strip to its side.
inline double strip_angle(double width, double radius) {
    return std::asin(std::min(1.0, width / (2 * radius)));
}

/// None if the machine cannot be built; `defects` then says why.
std::optional<AxialBody> design_axial(const Parameters& machine, Defects& defects);

}  // namespace fluxfront
