#pragma once

#include <memory>
#include <vector>

#include "models/topologies/wound_field/salient_pole.hpp"

namespace fluxfront {

/// The rotor's coils, and the wedges and end rings that hold them. SI.
struct FieldCoils {
    FieldCoils(const Parameters& machine, const SalientPole& of_pole);

    SalientPole pole;
    int poles;
    double stack_length;
    int turns;  ///< of a pole
    double fill_factor;
    std::shared_ptr<const Conductor> conductor;
    std::shared_ptr<const Sleeve> retainer;
    double wedge_thickness;
    double ring_thickness;
    AreaMoments side;  ///< of one coil side

    double wire_area() const { return fill_factor * side.area / turns; }

    /// Of a turn, at one end: across the pole's body, and round two quarter circles.
    double end_length() const { return 2 * pole.half_width + pi * (side.centroid.y - pole.half_width); }
    double overhang() const { return pole.tip.y - pole.half_width; }
    double wire_length() const { return poles * turns * 2 * (stack_length + end_length()); }

    /// Ohm, of all in series at 20 degC.
    double resistance() const { return conductor->resistivity * wire_length() / wire_area(); }

    /// kg/m3, of wire and impregnation together.
    double density() const;

    /// Half of the wedge between two poles, from the coil to the q axis.
    Outline half_wedge() const;
};

/// Their masses, inertia, resistance and overhang.
void add_field_coil_parts(const FieldCoils& coils, MachineProperties& properties);

ThermalModel wound_rotor_thermal_model(const RadialBody& body, const FieldCoils& coils, const Parameters& cooling);

/// Pa, at one speed.
struct RetentionStress {
    double core = 0;  ///< in the lamination, which bears the coils too
    double wedge = 0;
    double end_ring = 0;
};

/// `refinement` divides the element size.
RetentionStress retention_stress(const RadialBody& body, const FieldCoils& coils, double speed, double refinement);

std::vector<Shape> wedge_shapes(const FieldCoils& coils);

/// A radial machine with these coils on its rotor.
Machine wound_field_machine(const Parameters& keys, const RadialDesign& design, const FieldCoils& coils);

}  // namespace fluxfront
