#pragma once

#include <map>
#include <string>

#include "optimizers/store/run_reader.hpp"

namespace fluxfront {

/// What the designs that a search has evaluated near one design say of it (Bacco 2019).
struct Neighbourhood {
    struct Range {
        double own = 0;
        double least = 0;
        double most = 0;

        double robustness_index() const { return (most - least) / std::abs(own); }
    };

    double radius = 0;
    int neighbours = 0;
    std::map<std::string, Range> metrics;  ///< over the design and its neighbours
};

/// Of the complete designs at the search's fidelity, within each radius. Distance is Euclidean, with each variable's
/// range as 1; another choice is 1 away.
std::vector<Neighbourhood> neighbourhoods_of(const RunReader& run, int id, const std::vector<double>& radii);

}  // namespace fluxfront
