#pragma once

#include <vector>

namespace fluxfront {

/// Interpolates several functions from their values at the same scattered points: cubic radial basis functions with a
/// linear trend, slightly smoothed. Coordinates should be of order 1.
class RadialBasis {
public:
    using Rows = std::vector<std::vector<double>>;

    /// A row of each for every point.
    RadialBasis(Rows points, const Rows& values);

    std::vector<double> at(const std::vector<double>& point) const;

private:
    /// The basis functions at a point: one for each centre, a constant, and each coordinate.
    std::vector<double> basis_at(const std::vector<double>& point) const;

    Rows centres_;
    Rows weights_;  // [function][basis function]
};

}  // namespace fluxfront
