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

double end_space_film(double air_speed) {
    return 15.5 * (1 + 0.29 * air_speed);
}

double channel_film(const Fluid& liquid, double diameter, double length, double speed) {
    constexpr double last_laminar = 2300;
    constexpr double first_turbulent = 1e4;
    const double prandtl = liquid.prandtl();
    const double reynolds = speed * diameter / liquid.viscosity;
    const auto cube = [](double x) { return x * x * x; };
    const double entry = 1.953 * std::cbrt(std::min(reynolds, last_laminar) * prandtl * diameter / length);
    double nusselt = std::cbrt(cube(4.364) + cube(0.6) + cube(entry - 0.6));
    if (reynolds > last_laminar) {
        const double held = std::max(reynolds, first_turbulent);
        const double friction = 1 / (8 * square(0.79 * std::log(held) - 1.64));  // Petukhov's, over 8
        const double turbulent =
            friction * (held - 1000) * prandtl / (1 + 12.7 * std::sqrt(friction) * (std::cbrt(square(prandtl)) - 1));
        nusselt =
            std::lerp(nusselt, turbulent, std::min(1.0, (reynolds - last_laminar) / (first_turbulent - last_laminar)));
    }
    return nusselt * liquid.conductivity / diameter;
}

double buoyant_film(const Fluid& liquid, double acceleration, double temperature_rise) {
    return 0.15 * liquid.conductivity *
           std::cbrt(acceleration * liquid.expansion * std::max(0.0, temperature_rise) * liquid.prandtl() /
                     square(liquid.viscosity));
}

double spray_film(const Fluid& liquid, double volume_flux) {
    constexpr double drop = 0.5e-3;  // m, Sauter's mean diameter: assumed, for oil at a few bar
    return 4.7 * std::pow(volume_flux * drop / liquid.viscosity, 0.61) * std::pow(liquid.prandtl(), 0.32) *
           liquid.conductivity / drop;
}

double to_stream_inlet(double conductance, double capacity_rate) {
    return capacity_rate > 0 ? -capacity_rate * std::expm1(-conductance / capacity_rate) : 0;
}

double jacket_conductance(const Parameters& cooling, double area) {
    const std::string& name = cooling.text("coolant");
    const Fluid liquid = coolant_at(name == "water" ? Coolant::water
                                    : name == "oil" ? Coolant::oil
                                                    : Coolant::glycol,
                                    cooling.real("coolant_temperature"));
    const double flow_rate = cooling.real("flow_rate");
    const double width = cooling.real("channel_width");
    const double depth = cooling.real("channel_depth");
    const double diameter = 2 * width * depth / (width + depth);
    const double film =
        cooling.optional_real("heat_transfer_coefficient")
            .value_or(channel_film(liquid, diameter, std::max(area / width, diameter), flow_rate / (width * depth)));
    return to_stream_inlet(film * area, liquid.heat_capacity * flow_rate);
}

double transverse_conductivity(double conductor, double matrix, double fill) {
    return matrix * ((1 + fill) * conductor + (1 - fill) * matrix) / ((1 - fill) * conductor + (1 + fill) * matrix);
}

}  // namespace fluxfront
