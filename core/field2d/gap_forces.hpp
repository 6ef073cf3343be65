#pragma once

#include <complex>
#include <vector>

#include "core/field2d/sweep.hpp"

namespace fluxfront {

/// The radial Maxwell stress in the middle of the gap [Pa], as the sum of Re(c exp(j (m theta - n x))) over the angle
/// theta in the stator and the rotor's electrical angle x.
struct PressureSpectrum {
    int order_step = 1;                                    ///< m is a multiple of this
    int highest_time = 0;                                  ///< n runs from minus this to this
    std::vector<std::vector<std::complex<double>>> waves;  ///< c, by [m / order_step][n + highest_time]
};

/// Holds the spatial orders up to `highest`.
PressureSpectrum pressure_spectrum(const Sweep& sweep, const SweptField& field, int highest);

}  // namespace fluxfront
