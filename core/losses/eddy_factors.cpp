#include "core/losses/eddy_factors.hpp"

#include <cmath>
#include <complex>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

constexpr double series_limit = 0.4;  // below it two terms of a power series are good to six digits
constexpr double thick_limit = 30;

}  // namespace

double skin_depth(double resistivity, double permeability, double angular_frequency) {
    return std::sqrt(2 * resistivity / (permeability * angular_frequency));
}

RoundWireFactors round_wire_factors(double radius_over_depth) {
    const double x = radius_over_depth;
    if (x < series_limit) {
        const double x4 = square(x * x);
        return {1 + x4 / 48, 1 / (1 + 11 * x4 / 96)};
    }
    // J_n(z) / J_(n-1)(z) by its continued fraction.
    const std::complex<double> z(x, -x);
    const std::complex<double> over_z(0.5 / x, 0.5 / x);
    std::complex<double> ratio;
    std::complex<double> next;
    for (int n = 5 + static_cast<int>(2 * x); n >= 1; --n) {
        next = ratio;
        const std::complex<double> inverse = 2.0 * n * over_z - ratio;
        ratio = std::conj(inverse) / std::norm(inverse);
    }
    return {std::real(z * std::conj(ratio)) / (2 * std::norm(ratio)), -4 * std::imag(next * ratio) / (x * x)};
}

double imposed_flux_factor(double thickness_over_depth) {
    const double x = thickness_over_depth;
    if (x < series_limit) {
        return 1 - square(x * x) / 630;
    }
    return 3 / x * (x > thick_limit ? 1 : (std::sinh(x) - std::sin(x)) / (std::cosh(x) - std::cos(x)));
}

double imposed_field_factor(double thickness_over_depth) {
    const double x = thickness_over_depth;
    if (x < series_limit) {
        return 1 / (1 + 17 * square(x * x) / 420);
    }
    return 6 / (x * x * x) * (x > thick_limit ? 1 : (std::sinh(x) - std::sin(x)) / (std::cosh(x) + std::cos(x)));
}

double plate_skin_factor(double thickness_over_depth) {
    const double x = thickness_over_depth;
    if (x < series_limit) {
        return 1 + square(x * x) / 180;
    }
    return x / 2 * (x > thick_limit ? 1 : (std::sinh(x) + std::sin(x)) / (std::cosh(x) - std::cos(x)));
}

double lamination_factor(const Steel& steel, double frequency) {
    constexpr double minor_loop_permeability = 1000 * mu0;  // assumed
    return imposed_flux_factor(steel.thickness / skin_depth(steel.resistivity, minor_loop_permeability, frequency));
}

double block_end_factor(double width, double length) {
    // The same series as the torsion of a rectangular bar. It converges quickly only about the shorter side.
    if (width > length) {
        return square(length / width) * block_end_factor(length, width);
    }
    double sum = 0;
    for (int n = 1; n < 16; n += 2) {
        sum += std::tanh(n * pi * length / (2 * width)) / std::pow(n, 5);
    }
    return 1 - 192 / std::pow(pi, 5) * (width / length) * sum;
}

double shell_end_factor(double wavenumber, double length) {
    const double x = wavenumber * length / 2;
    return 1 - std::tanh(x) / x;
}

}  // namespace fluxfront
