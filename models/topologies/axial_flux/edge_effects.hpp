#pragma once

#include "models/topologies/axial_flux/axial_body.hpp"

namespace fluxfront {

/// What plane slices miss. Their sources times these factors give the flux linkages of the machine in three dimensions.
struct EdgeFactors {
    double remanence = 1;
    double d = 1;
    double q = 1;
};

struct EdgeEffects {
    EdgeFactors factors;
    double flux_ratio = 1;  ///< at no load, of the machine over its slices
    double pull = 0;        ///< N, on one gap
};

/// At no load and 20 degC, from two networks that are cut alike, so that the errors of their blocks cancel: the
/// machine, and its slices. The factors leave out the leakage that `AxialBody::ends` estimates.
EdgeEffects find_edge_effects(const AxialBody& body, double density, const std::vector<RadialSlice>& slices);

}  // namespace fluxfront
