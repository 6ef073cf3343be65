#include "optimizers/surrogate/gaussian_process.hpp"

#include <cmath>

#include <gtest/gtest.h>

#include "optimizers/algorithms/random.hpp"

namespace fluxfront {
namespace {

Eigen::MatrixXd scattered_points(Eigen::Index count, Random& random) {
    Eigen::MatrixXd points(3, count);
    std::generate_n(points.data(), points.size(), [&] { return random_share(random); });
    return points;
}

template <class Function>
Eigen::VectorXd values_at(const Eigen::MatrixXd& points, const Function& function) {
    Eigen::VectorXd values(points.cols());
    for (Eigen::Index j = 0; j < points.cols(); ++j) {
        values[j] = function(points(0, j), points(1, j));
    }
    return values;
}

TEST(GaussianProcess, LearnsWhichCoordinatesMatterAndHowWrongItIs) {
    Random random(1);
    const auto wave = [](double x, double y) { return 100 + std::sin(9 * x) * (1 + y); };
    const Eigen::MatrixXd points = scattered_points(80, random);
    const GaussianProcess process(points, values_at(points, wave), false, {}, 40);
    const std::vector<double> logs = process.hyperparameters();
    EXPECT_LT(logs[0] + 1, logs[1]);
    EXPECT_LT(logs[1] + 1, logs[2]);

    const Eigen::MatrixXd unseen = scattered_points(200, random);
    const GaussianProcess::Estimate estimate = process.at(unseen);
    int within_three_deviations = 0;
    for (Eigen::Index j = 0; j < unseen.cols(); ++j) {
        const double error = std::abs(estimate.mean[j] - wave(unseen(0, j), unseen(1, j)));
        EXPECT_LT(error, 0.15);
        EXPECT_LT(estimate.deviation[j], 0.15);
        within_three_deviations += error < 3 * estimate.deviation[j] ? 1 : 0;
    }
    EXPECT_GE(within_three_deviations, 190);
    const GaussianProcess again(points, values_at(points, wave), false, logs, 0);
    EXPECT_EQ(again.at(unseen).mean[7], estimate.mean[7]) << "its hyperparameters are all its state";
}

TEST(GaussianProcess, TakesNoiseForNoise) {
    Random random(2);
    const Eigen::MatrixXd points = scattered_points(150, random);
    const auto rough = [&](double x, double) { return x + std::sqrt(12.0) * 0.1 * (random_share(random) - 0.5); };
    const auto estimate =
        GaussianProcess(points, values_at(points, rough), false, {}, 40).at(Eigen::MatrixXd::Constant(3, 1, 0.5));
    EXPECT_NEAR(estimate.mean[0], 0.5, 0.04);
    EXPECT_NEAR(estimate.deviation[0], 0.1, 0.02);
}

TEST(GaussianProcess, GoesOnRisingAboveACap) {
    Random random(3);
    const Eigen::MatrixXd points = scattered_points(60, random);
    const Eigen::VectorXd values = values_at(points, [](double x, double) { return std::min(x, 0.5); });
    const Eigen::MatrixXd high = Eigen::MatrixXd::Constant(3, 1, 0.9);
    EXPECT_NEAR(GaussianProcess(points, values, true, {}, 30).at(high).mean[0], 0.9, 0.1);
    EXPECT_NEAR(GaussianProcess(points, values, false, {}, 30).at(high).mean[0], 0.5, 0.02);
}

}  // namespace
}  // namespace fluxfront
