#pragma once

#include "core/field2d/machine_section.hpp"
#include "models/machine/machine.hpp"
#include "models/topologies/slotless/slotless_body.hpp"

namespace fluxfront {

MachineProperties slotless_properties(const SlotlessBody& body);

/// The worst stress from rest to a speed [rad/s], and from 20 degC to the rotor's stress temperature.
RotorStress slotless_stress(const SlotlessRotor& rotor, double speed);

ThermalModel slotless_thermal_model(const SlotlessBody& body, const Parameters& cooling);

/// The cross-section at mid-length. A skewed winding is shown as its two layers.
std::vector<Shape> slotless_drawing(const SlotlessBody& body);
std::vector<Callout> slotless_callouts(const SlotlessBody& body);
std::vector<Shape> slotless_axial_section(const SlotlessBody& body);

/// For finite elements: what lies within the back of the yoke, with a straight winding.
MachineSection slotless_section(const SlotlessBody& body);

/// Composes the machine of those parts and its harmonic fields.
Machine slotless_machine(const SlotlessBody& body);

}  // namespace fluxfront
