#include "core/thermal/coolants.hpp"

#include <algorithm>
#include <cmath>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

/// Straight lines through the values at 60 degC, and Vogel's law for the dynamic viscosity.
struct LiquidLaws {
    double coldest, hottest;  // degC
    double density, density_slope;
    double specific_heat, specific_heat_slope;
    double conductivity, conductivity_slope;
    double least_viscosity, activation, glass_temperature;  // Pa s, K, K
};

// By Coolant. The oil has the density, specific heat and viscosity at 90 degC of Energies 18(12), 3134; its slopes and
// its conductivity are assumed.
constexpr LiquidLaws liquid_laws[] = {{-30, 130, 1040, -0.62, 3503, 4.7, 0.414, 6.0e-4, 2.42e-5, 800, 135},
                                      {0, 150, 981, -0.55, 4195, 0.4, 0.643, 8.0e-4, 2.414e-5, 570.6, 140},
                                      {-30, 180, 865, -0.63, 1855, 3.6, 0.135, -0.8e-4, 1.2e-4, 814, 160}};

}  // namespace

Fluid coolant_at(Coolant coolant, double temperature) {
    const LiquidLaws& laws = liquid_laws[static_cast<int>(coolant)];
    const double celsius = std::clamp(temperature - zero_celsius, laws.coldest, laws.hottest);
    const double rise = celsius - 60;
    const double density = laws.density + rise * laws.density_slope;
    return {
        density,
        laws.least_viscosity * std::exp(laws.activation / (zero_celsius + celsius - laws.glass_temperature)) / density,
        laws.conductivity + rise * laws.conductivity_slope,
        density * (laws.specific_heat + rise * laws.specific_heat_slope), -laws.density_slope / density};
}

}  // namespace fluxfront
