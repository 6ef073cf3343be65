#pragma once

#include <string_view>
#include <vector>

namespace fluxfront {

/// What a value of `machine.fidelity` sets.
struct Fidelity {
    double refinement = 1;             ///< divides element sizes
    int max_positions = 16;            ///< in a window of the symmetry
    double tolerance = 1e-3;           ///< of Newton's method
    std::vector<double> current_grid;  ///< for -id and iq, over the drive's limit; closer where cycles spend their time
};

Fidelity fidelity_named(std::string_view name);

}  // namespace fluxfront
