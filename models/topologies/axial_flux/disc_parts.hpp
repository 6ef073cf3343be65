#pragma once

#include "models/machine/machine.hpp"
#include "models/topologies/axial_flux/axial_body.hpp"

// The parts of a disc's Machine other than its electromagnetics: properties, mechanics, heat and drawings.
namespace fluxfront {

/// Masses, sizes, resistance, and the metrics that need no field.
MachineProperties disc_properties(const AxialBody& body);

/// kg, of all that turns but the shaft.
double disc_rotor_mass(const AxialBody& body);

/// m2, of a stator's teeth and yoke along its mean circle.
double stator_core_area(const AxialBody& body);

/// The bending of a rotor's disc under the magnetic pull, which grows as the gap closes. The stator is taken as rigid.
struct DiscBending {
    double deflection = 0;  ///< m, at the rim
    double stress = 0;      ///< Pa, at the hub
};

/// `pull` [N] is that of one gap.
DiscBending bend_disc(const AxialBody& body, double pull);

/// The stress at a speed [rad/s] in the disc, and in the sleeve or the glue that holds magnets and poles.
RotorStress disc_rotor_stress(const AxialBody& body, double pull, double speed);

/// Each stator sits on a plate of cast aluminium, the node `housing`, which holds the jacket if there is one. The rest
/// of the closed case is the node `end_shields`.
ThermalModel disc_thermal_model(const AxialBody& body, const Parameters& cooling);

/// The view along the axis. Its upper half cuts through the stator's winding, and its lower half shows the rotor's
/// face.
std::vector<Shape> disc_face(const AxialBody& body);

/// A section through the axis. Its upper half cuts a tooth and a magnet, and its lower half a slot.
std::vector<Shape> disc_axial_section(const AxialBody& body);

/// One gap at the mean radius, with the d axis on phase A. `slice` is its field there, as `slice_section` lays it.
UnrolledSection unroll_disc(const AxialBody& body, const std::optional<FieldPicture>& slice);

}  // namespace fluxfront
