#include "core/salient_gap/subdomain_gap.hpp"

#include <algorithm>
#include <complex>

namespace fluxfront {
namespace {

double sinc_of(double x) {
    return std::abs(x) < 1e-9 ? 1 : std::sin(x) / x;
}

double shortest_subdomain_wave(const SalientGap& gap) {
    constexpr double most_orders = 300;
    return std::max(3 * gap.stator.pattern.front().half_gap(), 2 * pi / gap.sectors / most_orders);
}

}  // namespace

SubdomainGap::SubdomainGap(const SalientGap& gap)
    : gap_(gap),
      waves_(gap.sectors, gap.sector_sign, shortest_subdomain_wave(gap)),
      stator_(face_of(gap.stator, false)),
      rotor_(face_of(gap.rotor, true)) {}

SubdomainGap::Face SubdomainGap::face_of(const ToothedFace& face, bool one_potential) const {
    const double period = 2 * pi / gap_.sectors;
    const int teeth = face.repeats * static_cast<int>(face.pattern.size());
    // A rotor of ideal iron has one potential, which is zero where the field reverses from sector to sector.
    std::vector<Eigen::VectorXd> columns(one_potential ? static_cast<int>(gap_.sector_sign > 0) : teeth,
                                         Eigen::VectorXd::Zero(waves_.size()));
    std::vector<double> in_pocket(columns.size());
    // The Fourier series of f, from the integral of f(x) exp(j n x).
    const auto series_of = [&](double axis, const auto& transform) {
        Eigen::VectorXd series(waves_.size());
        for (int i = 0; i < waves_.size(); i += 2) {
            const double n = waves_.order(i);
            const std::complex<double> value = (n == 0 ? 1 : 2) / period * std::polar(1.0, n * axis) * transform(n);
            series[i] = value.real();
            series[i + 1] = value.imag();
        }
        return series;
    };
    int tooth = 0;
    face.for_each_pocket([&](std::size_t kind, double axis, int /*first*/) {
        const Pocket& pocket = face.pattern[kind];
        const double half = pocket.half_opening();
        const double span = pocket.half_span();
        if (!one_potential) {
            const Eigen::VectorXd even = series_of(axis, [&](double n) { return span * sinc_of(n * span); });
            const Eigen::VectorXd odd = series_of(axis, [&](double n) {
                return std::complex(0.0, n == 0 ? 0 : (sinc_of(n * half) - std::cos(n * span)) / n);
            });
            columns[tooth] += even - odd;
            ++tooth;
            columns[tooth % teeth] += (tooth < teeth ? 1 : gap_.sector_sign) * (even + odd);
        }
        const int modes = std::max(2, static_cast<int>(3 * half / shortest_subdomain_wave(gap_)));
        for (int mode = 1; mode <= modes; ++mode) {
            const double k = mode * pi / (2 * half);
            columns.push_back(series_of(axis, [&](double n) {
                return half * (mode % 2 == 1 ? std::complex(sinc_of((n - k) * half) + sinc_of((n + k) * half), 0.0)
                                             : std::complex(0.0, sinc_of((n - k) * half) - sinc_of((n + k) * half)));
            }));
            in_pocket.push_back(mode * pi / 2);
        }
    });
    if (one_potential && gap_.sector_sign > 0) {
        columns.front()[0] = 1;
    }
    Face found{Eigen::MatrixXd(waves_.size(), columns.size()),
               Eigen::Map<Eigen::VectorXd>(in_pocket.data(), std::ssize(in_pocket))};
    for (Eigen::Index i = 0; i < found.series.cols(); ++i) {
        found.series.col(i) = columns[i];
    }
    return found;
}

std::vector<SubdomainGap::Permeances> SubdomainGap::at(const std::vector<double>& rotor_angles, double widening) const {
    const double gap = 2 * widening * gap_.stator.pattern.front().half_gap();
    const double period = 2 * pi / gap_.sectors;
    Eigen::VectorXd own(waves_.size());
    Eigen::VectorXd across(waves_.size());
    for (int i = 0; i < waves_.size(); ++i) {
        const double n = waves_.order(i);
        own[i] = n == 0 ? period / gap : period / 2 * n / std::tanh(n * gap);
        across[i] = n == 0 ? period / gap : period / 2 * n / std::sinh(n * gap);
    }
    const auto alone = [&](const Face& face) {
        Eigen::MatrixXd matrix = face.series.transpose() * own.asDiagonal() * face.series;
        matrix.diagonal() += face.in_pocket;
        return matrix;
    };
    const Eigen::MatrixXd of_stator = alone(stator_);
    const Eigen::LLT<Eigen::MatrixXd> of_rotor(alone(rotor_));
    const Eigen::Index teeth = gap_.stator.repeats * std::ssize(gap_.stator.pattern);
    const Eigen::Index modes = of_stator.rows() - teeth;
    const Eigen::MatrixXd reaching = across.asDiagonal() * stator_.series;

    std::vector<Permeances> all;
    for (const double angle : rotor_angles) {
        const Eigen::MatrixXd rotor = waves_.moved(rotor_.series, angle);
        const Eigen::MatrixXd mutual = rotor.transpose() * reaching;
        const Eigen::MatrixXd induced = of_rotor.solve(mutual);
        const Eigen::MatrixXd reduced = of_stator - mutual.transpose() * induced;
        Eigen::MatrixXd unknowns(teeth + modes, teeth);
        unknowns << Eigen::MatrixXd::Identity(teeth, teeth),
            -reduced.bottomRightCorner(modes, modes).llt().solve(reduced.bottomLeftCorner(modes, teeth));
        const Eigen::MatrixXd work = (reaching * unknowns).transpose() * waves_.slope(rotor * (induced * unknowns));
        all.push_back(
            {mu0 * gap_.length * reduced.topRows(teeth) * unknowns, mu0 * gap_.length * (work + work.transpose())});
    }
    return all;
}

}  // namespace fluxfront
