#include "models/thermal/heat_transfer.hpp"

#include <algorithm>
#include <cmath>

#include "core/constants.hpp"
#include "core/losses/friction.hpp"

namespace fluxfront {
namespace {

// Air at 80 degC.
constexpr double warm_air_viscosity = 2.1e-5;  // m2/s
constexpr double warm_air_prandtl = 0.71;
constexpr double warm_air_expansion = 1 / 353.0;  // 1/K

// Water with 50 % glycol at 60 degC.
constexpr double glycol_viscosity = 1.4e-6;      // m2/s
constexpr double glycol_conductivity = 0.40;     // W/(m K)
constexpr double glycol_heat_capacity = 3.65e6;  // J/(m3 K)

/// Gnielinski's correlation with Petukhov's friction factor, and never less than developed laminar flow.
double channel_film(double width, double depth, double flow_rate) {
    constexpr double prandtl = glycol_viscosity * glycol_heat_capacity / glycol_conductivity;
    constexpr double laminar_nusselt = 4.36;
    constexpr double lowest_reynolds = 1000;  // where the correlation falls to zero
    const double diameter = 2 * width * depth / (width + depth);
    const double reynolds = std::max(lowest_reynolds, flow_rate / (width * depth) * diameter / glycol_viscosity);
    const double friction = 1 / (8 * square(0.79 * std::log(reynolds) - 1.64));
    const double nusselt = friction * (reynolds - lowest_reynolds) * prandtl /
                           (1 + 12.7 * std::sqrt(friction) * (std::cbrt(square(prandtl)) - 1));
    return std::max(laminar_nusselt, nusselt) * glycol_conductivity / diameter;
}

}  // namespace

double radiation_film(double emissivity, double temperature, double surroundings) {
    constexpr double stefan_boltzmann = 5.670374e-8;
    return emissivity * stefan_boltzmann * (square(temperature) + square(surroundings)) * (temperature + surroundings);
}

double still_air_film(double diameter, double temperature_rise) {
    constexpr double slope = 0.321;  // 0.387 / (1 + (0.559 / Pr)^(9/16))^(8/27)
    const double rayleigh = gravity * warm_air_expansion * std::abs(temperature_rise) * square(diameter) * diameter *
                            warm_air_prandtl / square(warm_air_viscosity);
    return square(0.6 + slope * std::cbrt(std::sqrt(rayleigh))) * air_conductivity / diameter;
}

double blown_air_film(double air_speed, double length) {
    const double reynolds = air_speed * length / warm_air_viscosity;
    const double nusselt = std::max(0.664 * std::sqrt(reynolds), 0.037 * std::pow(reynolds, 0.8));
    return nusselt * std::cbrt(warm_air_prandtl) * air_conductivity / length;
}

double spinning_cylinder_film(double diameter, double speed) {
    const double reynolds = speed * square(diameter) / (2 * warm_air_viscosity);
    return 0.073 * std::pow(reynolds, 0.7) * air_conductivity / diameter;
}

double air_gap_film(double radius, double gap, double speed, bool outer_rotor) {
    constexpr double onset_of_vortices = 1700;
    const double conduction = air_conductivity / gap;
    const double taylor = square(speed * gap / warm_air_viscosity) * radius * gap;
    if (outer_rotor || taylor < onset_of_vortices) {
        return conduction;
    }
    const double nusselt = std::min(0.128 * std::pow(taylor, 0.367), 0.409 * std::pow(taylor, 0.241));
    return std::max(1.0, nusselt / 2) * conduction;
}

double disc_gap_film(double radius, double gap, double speed) {
    const double reynolds = std::max(1.0, speed * square(radius) / warm_air_viscosity);
    return reynolds * enclosed_disc_coefficient(reynolds, gap / radius) / (2 * pi) * air_conductivity / radius;
}

double end_space_film(double surface_speed) {
    constexpr double stirring = 0.25;  // air speed over surface speed: assumed, half of that of a rotor with blades
    return 15.5 * (1 + 0.29 * stirring * surface_speed);
}

double jacket_conductance(const Parameters& cooling, double area) {
    const double flow_rate = cooling.real("flow_rate");
    const double film =
        cooling.optional_real("heat_transfer_coefficient")
            .value_or(channel_film(cooling.real("channel_width"), cooling.real("channel_depth"), flow_rate));
    const double capacity_rate = glycol_heat_capacity * flow_rate;
    return -capacity_rate * std::expm1(-film * area / capacity_rate);
}

double transverse_conductivity(double conductor, double matrix, double fill) {
    return matrix * ((1 + fill) * conductor + (1 - fill) * matrix) / ((1 - fill) * conductor + (1 + fill) * matrix);
}

}  // namespace fluxfront
