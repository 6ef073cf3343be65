#pragma once

#include <algorithm>
#include <memory>
#include <string>

#include "core/constants.hpp"
#include "core/materials/bh_curve.hpp"

namespace fluxfront {

/// What every material has.
struct Material {
    std::string name;
    std::string family;      ///< its key in a price list: steel, cobalt_iron, ndfeb, smco, ferrite, copper, ...
    std::string source;      ///< where the figures come from, and which are assumed
    double density = 0;      ///< kg/m3
    double resistivity = 0;  ///< ohm m at 20 degC; infinite for an insulator
    double thermal_conductivity = 0;  ///< W/(m K); in the plane of a lamination
    double specific_heat = 0;         ///< J/(kg K)
    double youngs_modulus = 0;        ///< Pa
    double poisson_ratio = 0;
    double strength = 0;  ///< Pa: yield, or tensile strength of a brittle material

    bool operator==(const Material&) const = default;
};

/// Loss [W/kg] under sinusoidal flux of peak B [T] at f [Hz], after Bertotti's separation:
/// (hysteresis f B^exponent + eddy F (f B)^2 + excess f^1.5 B^excess_exponent) (1 + saturation B^2).
/// F is the skin effect's imposed_flux_factor of sqrt(f / skin_frequency).
struct IronLossModel {
    double hysteresis = 0;
    double exponent = 2;
    double eddy = 0;
    double excess = 0;
    double excess_exponent = 1.5;
    double saturation = 0;      ///< 1/T2
    double skin_frequency = 0;  ///< Hz, at which the sheet is one skin depth thick; 0 leaves the skin effect out

    /// T2. Data sheets end here, so the factor for saturation rises no further.
    static constexpr double highest_squared_peak = 1.8 * 1.8;

    double saturation_factor(double squared_peak) const {
        return 1 + saturation * std::min(squared_peak, highest_squared_peak);
    }
    double specific_loss(double frequency, double peak_flux_density) const;
};

struct Steel : Material {
    std::shared_ptr<const BhCurve> curve;
    IronLossModel loss;
    double thickness = 0;   ///< m, of one lamination
    double loss_error = 0;  ///< relative rms error of `loss` on the table that it was fitted to; 0 without one
};

/// A magnet with a straight recoil line down to its knee. Temperatures in K.
struct Magnet : Material {
    double remanence = 0;              ///< T at 20 degC
    double remanence_coefficient = 0;  ///< 1/K, relative
    double recoil_permeability = 1;    ///< relative
    double knee_field = 0;             ///< A/m at 20 degC, positive: the reverse field at which loss is irreversible
    double knee_coefficient = 0;       ///< 1/K, relative; positive for ferrite
    double max_temperature = 0;

    double remanence_at(double temperature) const;
    double knee_field_at(double temperature) const;
    /// B [T] along the magnetisation, below which the magnet is past its knee.
    double knee_flux_density_at(double temperature) const;

    bool operator==(const Magnet&) const = default;
};

struct Conductor : Material {
    double resistivity_coefficient = 0;  ///< 1/K, relative to 20 degC

    double resistivity_at(double temperature) const {
        return resistivity * (1 + resistivity_coefficient * (temperature - room_temperature));
    }
};

/// A retaining sleeve; modulus and strength are in the hoop direction.
struct Sleeve : Material {};

}  // namespace fluxfront
