#pragma once

// Film coefficients [W/(m2 K)] and conductances that any topology's network needs. SI; temperatures in K.

#include "core/parameters/parameters.hpp"
#include "core/thermal/coolants.hpp"

namespace fluxfront {

inline constexpr double air_conductivity = 0.030;  // W/(m K), at 80 degC

constexpr double in_series(double conductance, double other) {
    return conductance * other / (conductance + other);
}

/// Radiation from a grey body to distant surroundings.
double radiation_film(double emissivity, double temperature, double surroundings);

/// A horizontal cylinder in still air (Churchill and Chu).
double still_air_film(double diameter, double temperature_rise);

/// Air blown along a surface: a flat plate, laminar or turbulent from its edge, whichever gives more.
double blown_air_film(double air_speed, double length);

/// A cylinder that turns in open air (Dropkin and Carmi).
double spinning_cylinder_film(double diameter, double speed);

/// From one face of a cylindrical air gap to the other (Becker and Kaye). Taylor vortices form only around an inner
/// rotor; inside an outer one the air only conducts.
double air_gap_film(double radius, double gap, double speed, bool outer_rotor);

/// From a disc to the wall that faces it, by Reynolds's analogy with its friction.
double disc_gap_film(double radius, double gap, double speed);

/// Any surface of a closed end space, whose air moves at this speed [m/s] (Mellor, Roberts and Turner).
double end_space_film(double air_speed);

/// A liquid at a mean speed in a channel of this hydraulic diameter: developing laminar flow up to a Reynolds number of
/// 2,300, Gnielinski's correlation from 10,000, and a straight line between them, as the VDI Heat Atlas has it.
double channel_film(const Fluid& liquid, double diameter, double length, double speed);

/// A hot wall under a liquid that presses on it with this acceleration [m/s2], as over a heated floor (Lloyd and
/// Moran).
double buoyant_film(const Fluid& liquid, double acceleration, double temperature_rise);

/// A spray that brings this volume to each area [m/s], without boiling (Rybicki and Mudawar).
double spray_film(const Fluid& liquid, double volume_flux);

/// W/K, from a wall of this conductance to the inlet of a stream that warms along it. `capacity_rate` is in W/K.
double to_stream_inlet(double conductance, double capacity_rate);

/// The conductance [W/K] from a jacket's wall of this area to the coolant's inlet, allowing for the coolant's own
/// warming. `cooling` holds the keys of cooling_parameters() for a water jacket.
double jacket_conductance(const Parameters& cooling, double area);

/// The conductivity across round conductors that take up the share `fill` of a matrix [W/(m K)] (Hashin and Shtrikman).
double transverse_conductivity(double conductor, double matrix, double fill);

}  // namespace fluxfront
