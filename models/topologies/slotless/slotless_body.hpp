#pragma once

#include <optional>

#include "core/harmonic/magnet_ring.hpp"
#include "core/harmonic/wound_ring.hpp"
#include "core/losses/friction.hpp"
#include "core/losses/iron_loss.hpp"
#include "models/machine/defects.hpp"
#include "models/topologies/slotless/coil_shape.hpp"

namespace fluxfront {

/// A magnet in a sleeve, between two stubs of shaft. SI; sizes across the axis are radii.
struct SlotlessRotor {
    Magnet magnet;
    MagnetRing ring;  ///< without its bore, which is the stator's
    double length = 0;
    std::shared_ptr<const Sleeve> sleeve;  ///< null without one
    double surface = 0;
    double interference = 0;
    double expansion_excess = 0;  ///< 1/K, of the sleeve over the magnet
    double stress_temperature = 0;
    double fatigue_allowance = 1;
    std::shared_ptr<const Sleeve> shaft;
    double shaft_radius = 0;
    double span = 0;  ///< between the bearings
    double bearing_load = 0;
    double bearing_stiffness = 0;
    double bearing_resistance = 0;  ///< K/W, of each

    /// The rotor's layers that conduct or are magnetic, from the axis outwards.
    std::vector<Layer> layers() const;
    double inertia() const;
    double bearing_torque() const;
};

/// An air-gap winding in a ring of steel. SI.
struct SlotlessBody {
    SlotlessRotor rotor;
    CoilShape coil;
    double length = 0;
    double winding_radius = 0;  ///< on its inside
    double bore_radius = 0;
    double yoke_depth = 0;
    double outer_winding = 0;  ///< the thickness of a toroidal one's return
    double housing_thickness = 0;
    double housing_resistivity = 0;
    std::shared_ptr<const Steel> steel;
    double stacking_factor = 1;
    BuildFactor build;
    std::optional<double> end_factor;  ///< on the magnet's flux linkage, if it is known
    std::shared_ptr<const Conductor> conductor;
    int turns = 1;  ///< in series, in a phase
    int strands = 1;
    double wire_diameter = 0;
    bool twisted = true;
    double lead_resistance = 0;
    bool spatial = false;  ///< whether the field is solved in three dimensions
    int highest_harmonic = 1;

    int pole_pairs() const { return rotor.ring.pole_pairs; }
    double mean_radius() const { return (winding_radius + bore_radius) / 2; }
    double back_radius() const { return bore_radius + yoke_depth; }
    double housing_radius() const { return back_radius() + outer_winding; }
    AirRing air_ring() const { return {rotor.surface, bore_radius, winding_radius, bore_radius}; }
    MagnetRing magnet_ring() const;
    Friction friction() const { return {rotor.surface, rotor.span, winding_radius - rotor.surface}; }

    /// The length of wire in the bore, over that of straight turns.
    double stretch() const { return coil.stretch(mean_radius() / (length * pole_pairs())); }
    double turn_length() const;
    double turn_area() const { return strands * pi / 4 * square(wire_diameter); }
    double wound_area() const { return coil.wound_share() * pi * (square(bore_radius) - square(winding_radius)); }
    /// The share of the wound volume in the bore that bare conductor fills.
    double fill() const { return 6 * turns * turn_area() * stretch() / wound_area(); }
    /// The axial length of the coil ends, at each side.
    double overhang() const;
    /// Wb: the peak flux linkage of one turn, from one harmonic of the magnet's 2D field.
    double linkage_per_turn(const MagnetWave& wave, int harmonic) const;
};

std::optional<SlotlessBody> design_slotless(const Parameters& machine, Defects& defects);

/// Sets a body's bore, turns and wire: as they are given, or by the rules of `sizing` (Jumayev 2017, 5.3), which may
/// deepen its yoke too. Returns whether it can be wound.
bool size_winding(const Parameters& machine, SlotlessBody& body, Defects& defects);

}  // namespace fluxfront
