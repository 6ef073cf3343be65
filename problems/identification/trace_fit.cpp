#include "problems/identification/trace_fit.hpp"

#include <algorithm>
#include <cmath>

#include "core/constants.hpp"
#include "core/eigen.hpp"

namespace fluxfront {

std::optional<TraceFit> fit_trace(std::vector<TraceSample> samples, int orders) {
    constexpr double windows_per_wave = 10;  // of the highest order
    constexpr double least_pivot = 0.02;     // a whole period, evenly sampled, gives 0.5
    const int terms = 2 * orders + 1;
    if (std::ssize(samples) <= terms) {
        return std::nullopt;
    }
    std::ranges::stable_sort(samples, {}, &TraceSample::phase);
    const double periods = std::max(1.0, (samples.back().phase - samples.front().phase) / (2 * pi));
    const auto window = std::max<std::ptrdiff_t>(
        1, std::lround(static_cast<double>(samples.size()) / periods / (windows_per_wave * orders)));

    // The sines, the cosines, a constant, and the trace.
    const auto row_of = [&](const TraceSample& sample) {
        Eigen::VectorXd row(terms + 1);
        for (int order = 1; order <= orders; ++order) {
            row[order - 1] = std::sin(order * sample.phase);
            row[orders + order - 1] = std::cos(order * sample.phase);
        }
        row.tail(2) << 1, sample.value;
        return Eigen::VectorXd(row / window);
    };
    Eigen::VectorXd smoothed = Eigen::VectorXd::Zero(terms + 1);
    Eigen::MatrixXd products = Eigen::MatrixXd::Zero(terms + 1, terms + 1);
    for (std::ptrdiff_t last = 0; last < std::ssize(samples); ++last) {
        smoothed += row_of(samples[last]);
        if (last + 1 >= window) {
            products += smoothed * smoothed.transpose() / (std::ssize(samples) + 1 - window);
            smoothed -= row_of(samples[last + 1 - window]);
        }
    }
    const Eigen::LDLT<Eigen::MatrixXd> normal(products.topLeftCorner(terms, terms));
    if (!(normal.vectorD().minCoeff() > least_pivot)) {
        return std::nullopt;
    }
    const Eigen::VectorXd along = products.col(terms).head(terms);
    const Eigen::VectorXd fitted = normal.solve(along);
    const double left = std::max(0.0, products(terms, terms) - fitted.dot(along));
    const double whole = left + fitted.head(terms - 1).squaredNorm() / 2;
    const auto share = [&](double power) { return whole > 0 ? std::sqrt(power / whole) : 0; };
    return TraceFit{.sines = {fitted.begin(), fitted.begin() + orders},
                    .offset = fitted[terms - 1],
                    .even_share = share(fitted.segment(orders, orders).squaredNorm() / 2),
                    .unexplained_share = share(left),
                    .fundamental_phase = std::atan2(fitted[orders], fitted[0])};
}

}  // namespace fluxfront
