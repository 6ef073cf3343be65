#include "optimizers/surrogate/radial_basis.hpp"

namespace fluxfront {

RadialBasis::RadialBasis(const Eigen::MatrixXd& points, const Eigen::MatrixXd& values)
    : centres_(points.transpose()), squared_norms_(centres_.rowwise().squaredNorm()) {
    // The first rides over a mesh's noise between close points, the second over coordinates that do not vary.
    constexpr double smoothing = 1e-4;
    constexpr double trend_damping = 1e-8;
    const Eigen::Index count = points.cols();
    const Eigen::Index trend = 1 + points.rows();
    Eigen::MatrixXd matrix = -trend_damping * Eigen::MatrixXd::Identity(count + trend, count + trend);
    matrix.leftCols(count) = basis_at(points);
    matrix.topRightCorner(count, trend) = matrix.bottomLeftCorner(trend, count).transpose();
    matrix.diagonal().head(count).setConstant(smoothing);
    Eigen::MatrixXd known = Eigen::MatrixXd::Zero(count + trend, values.rows());
    known.topRows(count) = values.transpose();
    weights_ = Eigen::PartialPivLU<Eigen::MatrixXd>(matrix).solve(known);
}

Eigen::MatrixXd RadialBasis::at(const Eigen::MatrixXd& points) const {
    return weights_.transpose() * basis_at(points);
}

Eigen::MatrixXd RadialBasis::basis_at(const Eigen::MatrixXd& points) const {
    const Eigen::Index count = centres_.rows();
    Eigen::MatrixXd basis(count + 1 + points.rows(), points.cols());
    basis.topRows(count).noalias() = centres_ * points;
    for (Eigen::Index j = 0; j < points.cols(); ++j) {
        auto kernel = basis.col(j).head(count).array();
        kernel = (squared_norms_.array() - 2 * kernel + points.col(j).squaredNorm()).max(0.0);
        kernel *= kernel.sqrt();
    }
    basis.row(count).setOnes();
    basis.bottomRows(points.rows()) = points;
    return basis;
}

}  // namespace fluxfront
