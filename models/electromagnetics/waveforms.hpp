#pragma once

#include <vector>

#include "core/numerics/fourier.hpp"
#include "models/machine/electromagnetics.hpp"
#include "models/machine/machine_properties.hpp"

namespace fluxfront {

Spectrum scaled_spectrum(double factor, Spectrum harmonics);

double peak_to_peak(const Spectrum& harmonics);

/// The voltage between two lines at 1 rad/s (electrical), from the harmonics of a phase's flux linkage.
struct LineEmf {
    double rms = 0;
    double peak = 0;
};
LineEmf line_emf(const Spectrum& flux_harmonics, Connection connection);

/// From the torque's series, in which entry k has the electrical order k x `order_step`.
void add_torque_waveform(PointAnalysis& analysis, const Spectrum& torque, int order_step);

/// From the harmonics of a phase's flux linkage, at an electrical frequency [rad/s].
void add_emf_waveform(PointAnalysis& analysis, const Spectrum& linked, double frequency, Connection connection);

}  // namespace fluxfront
