#pragma once

#include <optional>

namespace fluxfront {

/// A two-level inverter.
struct Drive {
    double dc_voltage = 0;                      ///< V
    double max_current = 0;                     ///< A, peak, in a line
    double voltage_utilization = 0.95;          ///< peak line voltage over dc_voltage
    std::optional<double> switching_frequency;  ///< Hz; without it currents are sinusoidal
};

}  // namespace fluxfront
