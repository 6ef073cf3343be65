#include "core/materials/materials.hpp"

#include <algorithm>
#include <cmath>

#include "core/losses/iron_loss.hpp"

namespace fluxfront {
namespace {

/// A straight line in temperature. Far beyond any rating it would cross zero, so it has a small positive floor.
double drifted(double at_room_temperature, double coefficient, double temperature) {
    constexpr double least_share = 1e-3;
    return at_room_temperature * std::max(least_share, 1 + coefficient * (temperature - room_temperature));
}

}  // namespace

double IronLossModel::specific_loss(double frequency, double peak_flux_density) const {
    return sine_wave_loss(*this, peak_flux_density).at(frequency, skin_frequency);
}

double Magnet::remanence_at(double temperature) const {
    return drifted(remanence, remanence_coefficient, temperature);
}

double Magnet::knee_field_at(double temperature) const {
    return drifted(knee_field, knee_coefficient, temperature);
}

double Magnet::knee_flux_density_at(double temperature) const {
    return remanence_at(temperature) - mu0 * recoil_permeability * knee_field_at(temperature);
}

}  // namespace fluxfront
