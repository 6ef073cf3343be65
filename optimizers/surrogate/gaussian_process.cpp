#include "optimizers/surrogate/gaussian_process.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace fluxfront {
namespace {

/// The places of the variances among the hyperparameters, from the end.
enum Term : Eigen::Index { matern_term = 3, trend_term = 2, noise_term = 1 };

double variance_of(const Eigen::ArrayXd& logs, Term term) {
    return std::exp(logs[logs.size() - term]);
}

/// Normal distributions of the hyperparameters' logarithms, cut off where the covariance would be ill-conditioned.
struct HyperparameterPrior {
    Eigen::ArrayXd mean, deviation, least, most;

    explicit HyperparameterPrior(Eigen::Index coordinates) {
        const auto logs = [&](double length, double matern, double trend, double noise) {
            Eigen::ArrayXd all = Eigen::ArrayXd::Constant(coordinates + 3, length);
            all.tail(3) << matern, trend, noise;
            return Eigen::ArrayXd(all.log());
        };
        // Distances grow with the root of the dimension, and the usual length scale with them.
        mean = logs(0.7 * std::sqrt(static_cast<double>(coordinates)), 1, 0.3, 1e-3);
        deviation = logs(3, 10, 10, 30);
        least = logs(0.02, 1e-4, 1e-4, 1e-6);
        most = logs(100, 100, 100, 1);
    }
};

}  // namespace

GaussianProcess::GaussianProcess(const Eigen::MatrixXd& points, const Eigen::VectorXd& values, bool capped,
                                 const std::vector<double>& hyperparameters, int steps)
    : centre_(points.rowwise().mean()),
      samples_(points.colwise() - centre_),
      offset_(values.mean()),
      values_(values.array() - offset_),
      logs_(HyperparameterPrior(points.rows()).mean) {
    const double spread = std::sqrt(values_.squaredNorm() / static_cast<double>(values_.size()));
    scale_ = spread > 1e-12 * std::abs(offset_) ? spread : 0;
    values_ *= scale_ > 0 ? 1 / scale_ : 0;
    cap_ = values_.maxCoeff();
    for (Eigen::Index i = 0; capped && i < values_.size(); ++i) {
        if (values_[i] == cap_) {
            capped_.push_back(i);
        }
    }
    if (std::ssize(hyperparameters) == logs_.size()) {
        std::ranges::copy(hyperparameters, logs_.data());
    }
    factorise();
    climb(scale_ > 0 ? steps : 0);
}

/// Resilient propagation: each logarithm has a stride of its own, which grows while its slope keeps its sign. It needs
/// no line search, so the cost is known beforehand.
void GaussianProcess::climb(int steps) {
    const HyperparameterPrior prior(samples_.rows());
    Eigen::ArrayXd strides = Eigen::ArrayXd::Constant(logs_.size(), 0.15);
    Eigen::ArrayXd last_signs = Eigen::ArrayXd::Zero(logs_.size());
    for (int step = 0; step < steps; ++step) {
        const Eigen::ArrayXd slope = likelihood_slope() - (logs_ - prior.mean) / prior.deviation.square();
        for (Eigen::Index i = 0; i < logs_.size(); ++i) {
            const double sign = slope[i] > 0 ? 1 : -1;
            const double agreement = sign * last_signs[i];
            strides[i] = std::min(1.0, strides[i] * (agreement > 0 ? 1.3 : agreement < 0 ? 0.5 : 1));
            last_signs[i] = agreement < 0 ? 0 : sign;
            logs_[i] = std::clamp(logs_[i] + sign * strides[i], prior.least[i], prior.most[i]);
        }
        factorise();
    }
}

void GaussianProcess::factorise() {
    Eigen::MatrixXd covariance = covariance_with(samples_);
    covariance.diagonal().array() += variance_of(logs_, noise_term);
    const Eigen::LLT<Eigen::MatrixXd> factors(covariance);
    inverse_factor_.setIdentity(covariance.rows(), covariance.cols());
    factors.matrixL().solveInPlace(inverse_factor_);
    if (!capped_.empty()) {
        lift_capped_values();
    }
    weights_ = inverse_factor_.transpose() * (inverse_factor_ * values_);
}

/// To the likeliest values that are not below the cap, by the primal-dual active-set method. A plateau would otherwise
/// pass for a function that stays close to its limit.
void GaussianProcess::lift_capped_values() {
    constexpr int most_passes = 8;
    const Eigen::MatrixXd precision = inverse_factor_.transpose() * inverse_factor_;
    std::vector<Eigen::Index> lifted = capped_;
    for (int pass = 0; pass < most_passes; ++pass) {
        const Eigen::MatrixXd own = precision(lifted, lifted);
        values_(capped_).setConstant(cap_);
        const Eigen::VectorXd pull = precision * values_;
        Eigen::MatrixXd descent = pull(lifted);
        Eigen::LLT<Eigen::MatrixXd>(own).solveInPlace(descent);
        values_(lifted) -= descent.col(0);
        const Eigen::VectorXd weights = precision * values_;
        std::vector<Eigen::Index> next;
        std::ranges::copy_if(capped_, std::back_inserter(next), [&](Eigen::Index i) {
            return values_[i] > cap_ || (values_[i] == cap_ && weights[i] < 0);
        });
        if (std::exchange(lifted, next) == next) {
            break;
        }
    }
    for (const Eigen::Index i : capped_) {
        values_[i] = values_[i] > cap_ ? values_[i] : cap_;
    }
}

/// Of its logarithm, by each hyperparameter. For a covariance K and weights w, it is half the sum of (w w' - 1/K) times
/// the slope of K.
Eigen::ArrayXd GaussianProcess::likelihood_slope() const {
    Eigen::MatrixXd misfit = weights_ * weights_.transpose();
    misfit.noalias() -= inverse_factor_.transpose() * inverse_factor_;
    const Eigen::ArrayXXd r = distances_to(samples_);
    const Eigen::ArrayXXd damped = variance_of(logs_, matern_term) * misfit.array() * (-r).exp();
    const Eigen::MatrixXd radial = damped * (1 + r) / 3;
    const Eigen::MatrixXd z = in_length_scales(samples_);
    Eigen::ArrayXd slope(logs_.size());
    slope.head(z.rows()) =
        (z.cwiseAbs2() * radial.rowwise().sum()).array() - (z * radial).cwiseProduct(z).rowwise().sum().array();
    slope.tail(3) << (damped * (1 + r + r.square() / 3)).sum() / 2,
        variance_of(logs_, trend_term) * (samples_ * misfit).cwiseProduct(samples_).sum() / 2,
        variance_of(logs_, noise_term) * misfit.trace() / 2;
    return slope;
}

Eigen::MatrixXd GaussianProcess::in_length_scales(const Eigen::MatrixXd& centred) const {
    const Eigen::VectorXd factors = std::sqrt(5.0) * (-logs_.head(centred.rows())).exp();
    return factors.asDiagonal() * centred;
}

Eigen::ArrayXXd GaussianProcess::distances_to(const Eigen::MatrixXd& centred) const {
    const Eigen::MatrixXd from = in_length_scales(samples_);
    const Eigen::MatrixXd to = in_length_scales(centred);
    const Eigen::ArrayXd norms = from.colwise().squaredNorm();
    Eigen::ArrayXXd distances = from.transpose() * to;
    for (Eigen::Index j = 0; j < to.cols(); ++j) {
        distances.col(j) = (norms - 2 * distances.col(j) + to.col(j).squaredNorm()).max(0.0).sqrt();
    }
    return distances;
}

/// The 1 is the variance of the trend's constant.
Eigen::MatrixXd GaussianProcess::covariance_with(const Eigen::MatrixXd& centred) const {
    const Eigen::ArrayXXd r = distances_to(centred);
    Eigen::MatrixXd covariance = 1 + variance_of(logs_, matern_term) * (1 + r + r.square() * (1.0 / 3)) * (-r).exp();
    covariance.noalias() += variance_of(logs_, trend_term) * samples_.transpose() * centred;
    return covariance;
}

GaussianProcess::Estimate GaussianProcess::at(const Eigen::MatrixXd& points, bool with_deviations) const {
    const Eigen::MatrixXd centred = points.colwise() - centre_;
    const Eigen::MatrixXd covariance = covariance_with(centred);
    const Eigen::VectorXd mean = covariance.transpose() * weights_;
    Estimate estimate{offset_ + scale_ * mean.array(), Eigen::ArrayXd::Zero(points.cols())};
    if (with_deviations) {
        const Eigen::MatrixXd whitened = inverse_factor_.triangularView<Eigen::Lower>() * covariance;
        for (Eigen::Index j = 0; j < points.cols(); ++j) {
            const double prior =
                1 + variance_of(logs_, matern_term) + variance_of(logs_, trend_term) * centred.col(j).squaredNorm();
            const double unexplained = std::max(0.0, prior - whitened.col(j).squaredNorm());
            estimate.deviation[j] = scale_ * std::sqrt(unexplained + variance_of(logs_, noise_term));
        }
    }
    return estimate;
}

}  // namespace fluxfront
