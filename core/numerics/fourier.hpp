#pragma once

#include <complex>
#include <span>
#include <vector>

namespace fluxfront {

/// Complex amplitudes by harmonic order.
using Spectrum = std::vector<std::complex<double>>;

/// The c[n] for which Re sum(c[n] exp(j n x)) passes through equally spaced samples of one period.
Spectrum fourier_series(std::span<const double> samples);

/// The series at `count` equal steps over its period.
std::vector<double> fourier_samples(std::span<const std::complex<double>> series, int count);

}  // namespace fluxfront
