#include "core/numerics/scattered_weights.hpp"

#include "core/eigen.hpp"

namespace fluxfront {

std::vector<double> weights_at_origin(std::span<const Point> points) {
    constexpr int monomials = 6;
    constexpr double damping = 1e-9;  // for points on one line or circle, which leave a quadratic open
    const auto spline = [](Point offset) { return norm(offset) * dot(offset, offset); };
    const Eigen::Index count = std::ssize(points);
    Eigen::MatrixXd system = Eigen::MatrixXd::Zero(count + monomials, count + monomials);
    Eigen::VectorXd at_origin = Eigen::VectorXd::Unit(count + monomials, count);
    for (Eigen::Index i = 0; i < count; ++i) {
        const auto [x, y] = points[i];
        for (Eigen::Index j = 0; j < count; ++j) {
            system(j, i) = spline(points[i] - points[j]);
        }
        system.col(i).tail<monomials>() << 1, x, y, x * x, x * y, y * y;
        system.row(i).tail<monomials>() = system.col(i).tail<monomials>().transpose();
        at_origin[i] = spline(points[i]);
    }
    system.diagonal().tail<monomials>().setConstant(-damping);
    const Eigen::VectorXd weights = system.partialPivLu().solve(at_origin);
    return {weights.begin(), weights.begin() + count};
}

}  // namespace fluxfront
