#pragma once

#include <complex>

namespace fluxfront {

using Complex = std::complex<double>;

/// The two radial solutions of Bessel's modified equation, the one that rises outwards and the one that falls. Only
/// their logarithms and their slopes r f' / f are kept, which stay finite at any order and frequency.
struct RadialPair {
    Complex log_i;
    Complex log_k;
    Complex slope_i;
    Complex slope_k;
};

/// The modified Bessel functions I and K of a whole order, at wavenumber x radius, whose argument lies within 45
/// degrees of the real axis. With a wavenumber of zero they are the powers r^order and r^-order.
RadialPair radial_pair(int order, Complex wavenumber, double radius);

}  // namespace fluxfront
