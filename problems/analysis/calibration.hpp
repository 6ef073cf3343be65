#pragma once

#include "problems/analysis/heat_runs.hpp"
#include "problems/problem_file/problem.hpp"

namespace fluxfront {

class TableFile;

/// A key that was fitted to heat runs. SI.
struct FittedKey {
    std::string path;
    std::string unit;
    double start = 0;
    double value = 0;
    double sensitivity = 0;  ///< K: the largest change of a fitted temperature for 10 % more of it
    double uncertainty = 0;  ///< relative, for errors of 1 K; infinite if the runs do not tell it from the other keys
    bool at_bound = false;
};

/// A measured temperature, and the model's before and after the fit [K].
struct HeatResidual {
    int line = 0;
    std::string sensor;
    bool fitted = true;
    double measured = 0;
    double before = 0;
    double after = 0;
};

struct Calibration {
    std::vector<FittedKey> keys;
    std::vector<HeatResidual> residuals;
};

/// Fits keys of a design to a table of heat runs, by least squares on their logarithms. The keys move only the thermal
/// network: losses are those of the design as it is given. Throws InputError.
Calibration calibrate(const Problem& problem, std::span<const double> design, TableFile& measurements,
                      const std::vector<std::string>& keys);

}  // namespace fluxfront
