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

std::vector<HermiteWeights> hermite_weights_at_origin(const std::vector<std::vector<double>>& points) {
    const Eigen::Index count = std::ssize(points);
    const Eigen::Index axes = std::ssize(points.front());
    const Eigen::Index size = axes + 1;  // a value and its slopes
    const auto point = [&](Eigen::Index i) { return Eigen::VectorXd::Map(points[i].data(), axes); };
    // r^3 and its derivatives: by the first point's coordinates in the rows, and by the second's in the columns.
    const auto spline = [&](const Eigen::VectorXd& offset) {
        Eigen::MatrixXd block = Eigen::MatrixXd::Zero(size, size);
        if (const double r = offset.norm(); r > 0) {
            block(0, 0) = r * r * r;
            block.col(0).tail(axes) = 3 * r * offset;
            block.row(0).tail(axes) = -3 * r * offset.transpose();
            block.bottomRightCorner(axes, axes) = -3 / r * offset * offset.transpose();
            block.diagonal().tail(axes).array() -= 3 * r;
        }
        return block;
    };
    Eigen::MatrixXd system = Eigen::MatrixXd::Zero((count + 1) * size, (count + 1) * size);
    Eigen::VectorXd at_origin = Eigen::VectorXd::Unit(system.rows(), count * size);
    for (Eigen::Index i = 0; i < count; ++i) {
        for (Eigen::Index j = 0; j < count; ++j) {
            system.block(i * size, j * size, size, size) = spline(point(i) - point(j));
        }
        Eigen::MatrixXd plane = Eigen::MatrixXd::Identity(size, size);
        plane.row(0).tail(axes) = point(i).transpose();
        system.block(i * size, count * size, size, size) = plane;
        system.block(count * size, i * size, size, size) = plane.transpose();
        at_origin.segment(i * size, size) = spline(point(i)).col(0);
    }
    const Eigen::VectorXd solved = system.partialPivLu().solve(at_origin);
    std::vector<HermiteWeights> weights;
    for (auto first = solved.begin(); std::ssize(weights) < count; first += size) {
        weights.push_back({*first, {first + 1, first + size}});
    }
    return weights;
}

}  // namespace fluxfront
