#pragma once

#include "core/eigen.hpp"

namespace fluxfront {

/// Interpolates several functions from their values at the same scattered points: cubic radial basis functions with a
/// linear trend, slightly smoothed. Coordinates should be of order 1. Each matrix has a column for every point.
class RadialBasis {
public:
    RadialBasis(const Eigen::MatrixXd& points, const Eigen::MatrixXd& values);

    Eigen::MatrixXd at(const Eigen::MatrixXd& points) const;

private:
    /// The basis functions at each point: one for each centre, a constant, and each coordinate.
    Eigen::MatrixXd basis_at(const Eigen::MatrixXd& points) const;

    Eigen::MatrixXd centres_;  // a row for each
    Eigen::VectorXd squared_norms_;
    Eigen::MatrixXd weights_;  // a column for each function
};

}  // namespace fluxfront
