#include "optimizers/radial_basis.hpp"

#include <cmath>
#include <numeric>

#include "core/constants.hpp"
#include "core/eigen_dense.hpp"

namespace fluxfront {

RadialBasis::RadialBasis(Rows points, const Rows& values) : centres_(std::move(points)) {
    // The first rides over a mesh's noise between close points, the second over coordinates that do not vary.
    constexpr double smoothing = 1e-4;
    constexpr double trend_damping = 1e-8;
    const auto count = std::ssize(centres_);
    const auto size = count + 1 + std::ssize(centres_[0]);
    Eigen::MatrixXd matrix = -trend_damping * Eigen::MatrixXd::Identity(size, size);
    for (Eigen::Index i = 0; i < count; ++i) {
        const std::vector<double> basis = basis_at(centres_[i]);
        for (Eigen::Index j = 0; j < size; ++j) {
            matrix(i, j) = matrix(j, i) = i == j ? smoothing : basis[j];
        }
    }
    const Eigen::PartialPivLU<Eigen::MatrixXd> factors(matrix);
    for (std::size_t function = 0; function < values[0].size(); ++function) {
        Eigen::VectorXd known = Eigen::VectorXd::Zero(size);
        for (Eigen::Index i = 0; i < count; ++i) {
            known[i] = values[i][function];
        }
        const Eigen::VectorXd weights = factors.solve(known);
        weights_.emplace_back(weights.begin(), weights.end());
    }
}

std::vector<double> RadialBasis::at(const std::vector<double>& point) const {
    const std::vector<double> basis = basis_at(point);
    std::vector<double> values;
    values.reserve(weights_.size());
    for (const std::vector<double>& weights : weights_) {
        values.push_back(std::inner_product(basis.begin(), basis.end(), weights.begin(), 0.0));
    }
    return values;
}

std::vector<double> RadialBasis::basis_at(const std::vector<double>& point) const {
    std::vector<double> basis;
    basis.reserve(centres_.size() + 1 + point.size());
    for (const std::vector<double>& centre : centres_) {
        double squared_distance = 0;
        for (std::size_t i = 0; i < point.size(); ++i) {
            squared_distance += square(point[i] - centre[i]);
        }
        basis.push_back(squared_distance * std::sqrt(squared_distance));
    }
    basis.push_back(1);
    basis.insert(basis.end(), point.begin(), point.end());
    return basis;
}

}  // namespace fluxfront
