#pragma once

#include "core/materials/materials.hpp"

namespace fluxfront {

/// m, at an angular frequency [rad/s].
double skin_depth(double resistivity, double permeability, double angular_frequency);

struct RoundWireFactors {
    double skin = 1;       ///< AC over DC resistance of a lone wire
    double proximity = 1;  ///< loss in a transverse field, over its low-frequency value sigma (omega B d)^2 / 32
};

/// From the Bessel solutions, by the wire's radius over the skin depth.
RoundWireFactors round_wire_factors(double radius_over_depth);

/// The eddy loss of a plate over its low-frequency value, by its thickness over the skin depth. The first holds where
/// the flux through the plate is imposed, as in a lamination; the second where the field outside is, as in a magnet.
double imposed_flux_factor(double thickness_over_depth);
double imposed_field_factor(double thickness_over_depth);

/// The AC over the DC resistance of a plate whose own field is the same on both faces.
double plate_skin_factor(double thickness_over_depth);

/// imposed_flux_factor for a steel's laminations, under a small field of this frequency [rad/s] on top of the main
/// field.
double lamination_factor(const Steel& steel, double frequency);

/// The eddy loss of a block in a uniform field over that of an infinitely long one, which is what a 2D solution gives.
/// The length is axial, and both sizes are across the field.
double block_end_factor(double width, double length);

/// The same for a thin shell under a wave with `wavenumber` [rad/m] (Russell and Norsworthy).
double shell_end_factor(double wavenumber, double length);

}  // namespace fluxfront
