#pragma once

#include "models/solvers/network_field.hpp"
#include "models/topologies/axial_flux/disc_layout.hpp"

namespace fluxfront {

/// The smallest sector of one gap of a disc machine, in three dimensions. It holds the coils' ends.
class DiscNetwork {
public:
    /// With `slices`, it holds only those, as independent 2D networks.
    DiscNetwork(const AxialBody& body, double density, const std::vector<RadialSlice>& slices = {});

    /// Moves the network into a solver, so it may be called only once.
    std::unique_ptr<NetworkField> field(int batches, double tolerance);

    /// N, the mean on one gap by Maxwell's stress, in the last solution of that field.
    double pull(const NetworkField& solved) const;

private:
    class Builder;

    NetworkMachine machine_;
    int gaps_;
    double sliding_gap_ = 0;
    std::vector<PolarGrid::Path> along_gap_;
};

/// The correction for what 2D slices miss. Their sources times these factors give the flux linkages of the machine in
/// three dimensions.
struct EdgeFactors {
    double remanence = 1;
    double d = 1;
    double q = 1;
};

struct EdgeEffects {
    EdgeFactors factors;
    double flux_ratio = 1;  ///< the no-load flux linkage in 3D, over that of the slices
    double pull = 0;        ///< N, on one gap
};

/// Compares a 3D network with one of 2D slices, at no load and 20 degC. Both have the same blocks, so their
/// discretisation errors cancel. The factors leave out the leakage that `AxialBody::ends` estimates.
EdgeEffects find_edge_effects(const AxialBody& body, double density, const std::vector<RadialSlice>& slices);

}  // namespace fluxfront
