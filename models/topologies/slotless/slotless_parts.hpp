#pragma once

#include "models/topologies/slotless/slotless_body.hpp"

namespace fluxfront {

MachineProperties slotless_properties(const SlotlessBody& body);

/// The worst from rest to a speed [rad/s], and from 20 degC to the rotor's stress temperature.
RotorStress slotless_stress(const SlotlessRotor& rotor, double speed);

ThermalModel slotless_thermal_model(const SlotlessBody& body, const Parameters& cooling);

}  // namespace fluxfront
