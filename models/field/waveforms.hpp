#pragma once

#include <vector>

#include "core/field2d/field_probe.hpp"
#include "models/machine_model.hpp"

namespace fluxfront {

double peak_to_peak(const Spectrum& harmonics);

/// The voltage between two lines at 1 rad/s (electrical), from the harmonics of a phase's flux linkage.
struct LineEmf {
    double rms = 0;
    double peak = 0;
};
LineEmf line_emf(const Spectrum& flux_harmonics, Connection connection);

}  // namespace fluxfront
