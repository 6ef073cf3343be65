#pragma once

#include <vector>

#include "core/eigen.hpp"

namespace fluxfront {

/// Regression that knows its own uncertainty. The covariance is the sum of a Matern 5/2 kernel with a length scale for
/// each coordinate, a linear trend, and noise. Coordinates should be of order 1. Points are columns.
class GaussianProcess {
public:
    struct Estimate {
        Eigen::ArrayXd mean;
        Eigen::ArrayXd deviation;  ///< standard, of a new sample: with the noise
    };

    /// Takes `steps` uphill on the hyperparameters' posterior, from those of an earlier fit, or from the prior if
    /// `hyperparameters` is empty. Each step costs some three factorisations. There must be a point.
    /// Where values are `capped`, the highest only says that the function is at least that high.
    GaussianProcess(const Eigen::MatrixXd& points, const Eigen::VectorXd& values, bool capped,
                    const std::vector<double>& hyperparameters, int steps);

    /// Logarithms: of each length scale, and of the variances of the Matern term, the trend and the noise.
    std::vector<double> hyperparameters() const { return {logs_.begin(), logs_.end()}; }

    /// The deviations are most of the cost. They are 0 unless asked for.
    Estimate at(const Eigen::MatrixXd& points, bool with_deviations = true) const;

private:
    void climb(int steps);
    void factorise();
    void lift_capped_values();
    Eigen::ArrayXd likelihood_slope() const;
    /// The square root of 5 times the distance in length scales, from each sample (row) to each point.
    Eigen::ArrayXXd distances_to(const Eigen::MatrixXd& centred) const;
    Eigen::MatrixXd covariance_with(const Eigen::MatrixXd& centred) const;
    Eigen::MatrixXd in_length_scales(const Eigen::MatrixXd& centred) const;

    Eigen::VectorXd centre_;
    Eigen::MatrixXd samples_;  // less the centre
    double offset_ = 0;
    double scale_ = 1;
    Eigen::VectorXd values_;  // less the offset, over the scale
    std::vector<Eigen::Index> capped_;
    double cap_ = 0;
    Eigen::ArrayXd logs_;
    Eigen::MatrixXd inverse_factor_;  // of the covariance's Cholesky factor
    Eigen::VectorXd weights_;
};

}  // namespace fluxfront
