#pragma once

namespace fluxfront {

enum class Coolant {
    glycol,  ///< water with 50 % ethylene glycol
    water,
    oil,  ///< automatic transmission fluid
};

struct Fluid {
    double density = 0;        ///< kg/m3
    double viscosity = 0;      ///< m2/s, kinematic
    double conductivity = 0;   ///< W/(m K)
    double heat_capacity = 0;  ///< J/(m3 K)
    double expansion = 0;      ///< 1/K, of the volume

    double prandtl() const { return viscosity * heat_capacity / conductivity; }
};

/// At a temperature [K]. Outside the range in which it is a usable liquid, as at the nearer end of that.
Fluid coolant_at(Coolant coolant, double temperature);

}  // namespace fluxfront
