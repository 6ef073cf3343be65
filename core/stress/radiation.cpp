#include "core/stress/radiation.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <utility>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

constexpr double speed_of_sound = 343;  // m/s
constexpr double air_impedance = 413;   // Pa s/m

/// By the recurrence upwards, which is stable for Hankel's functions.
std::complex<double> hankel_slope(int order, double x) {
    std::complex<double> below(-::j1(x), -::y1(x));
    std::complex<double> own(::j0(x), ::y0(x));
    for (int n = 0; n < order; ++n) {
        below = std::exchange(own, 2 * n / x * own - below);
    }
    return below - order / x * own;
}

}  // namespace

/// That of an endless cylinder. One that is short beside the wavelength radiates less: if it breathes, as a point
/// source. The two limits are joined smoothly.
double radiation_efficiency(int order, double frequency, double radius, double length) {
    const double wavenumber = frequency / speed_of_sound;
    const double endless = 2 / (pi * wavenumber * radius * std::norm(hankel_slope(order, wavenumber * radius)));
    return std::isfinite(endless) ? endless / std::sqrt(1 + square(pi / (wavenumber * length))) : 0;
}

double radiated_power(int order, double frequency, double displacement, double radius, double length) {
    return radiation_efficiency(order, frequency, radius, length) * air_impedance * 2 * pi * radius * length *
           square(frequency * displacement) / 2;
}

double a_weighting(double frequency) {
    constexpr double at_one_kilohertz = 0.63096;  // -2 dB
    const double f2 = square(frequency / (2 * pi));
    return square(square(12194) * f2 * f2 / ((f2 + square(20.6)) * (f2 + square(12194)))) /
           ((f2 + square(107.7)) * (f2 + square(737.9)) * at_one_kilohertz);
}

double sound_power_level(double power) {
    return 10 * std::log10(std::max(1.0, power / 1e-12));
}

}  // namespace fluxfront
