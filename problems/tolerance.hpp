#pragma once

#include <string>
#include <vector>

namespace fluxfront {

/// By how much a key's value may be off, to either side.
struct Tolerance {
    std::string path;
    std::string unit;  ///< of the key
    double size = 0;   ///< SI, or a share of the value
    bool relative = false;
    bool uniform = false;  ///< otherwise normal, and cut off at `size`, which is three standard deviations
};

/// For each tolerance, where a machine lies within it, from -1 to 1.
using Offsets = std::vector<double>;

}  // namespace fluxfront
