#include "core/network/reluctance_network.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "core/constants.hpp"
#include "core/eigen.hpp"
#include "core/errors.hpp"

namespace fluxfront {
namespace {

double flux_at_drop(const FluxPath& path, double drop) {
    const double in_steel =
        path.steel == nullptr ? 0 : path.area * path.steel->flux_density(std::abs(drop) / path.length);
    return path.permeance * drop + std::copysign(in_steel, drop) + path.source_flux;
}

double slope_at_drop(const FluxPath& path, double drop) {
    return path.permeance +
           (path.steel == nullptr
                ? 0
                : path.area / path.length * path.steel->differential_permeability(std::abs(drop) / path.length));
}

double potential_across(const FluxPath& path, const std::vector<double>& potentials) {
    return (path.from < 0 ? 0 : potentials[path.from]) - (path.to < 0 ? 0 : path.to_sign * potentials[path.to]);
}

void carry_flux(const FluxPath& path, double flux, std::vector<double>& inflows) {
    if (path.from >= 0) {
        inflows[path.from] -= flux;
    }
    if (path.to >= 0) {
        inflows[path.to] += path.to_sign * flux;
    }
}

}  // namespace

struct ReluctanceNetwork::Factors {
    /// A path's share in an entry of the matrix's lower triangle.
    struct Stamp {
        int path = 0;
        double weight = 0;
        double* entry = nullptr;
    };

    Factors(int nodes, const std::vector<FluxPath>& paths) : matrix(nodes, nodes) {
        std::vector<Eigen::Triplet<double>> places;
        for (int index = 0; index < std::ssize(paths); ++index) {
            const FluxPath& path = paths[index];
            const std::array ends = {std::pair(path.from, 1), std::pair(path.to, -path.to_sign)};
            for (const auto& [row, row_sign] : ends) {
                for (const auto& [column, column_sign] : ends) {
                    if (column >= 0 && row >= column) {
                        places.emplace_back(row, column, 1);
                        stamps.push_back({index, static_cast<double>(row_sign * column_sign)});
                    }
                }
            }
        }
        matrix.setFromTriplets(places.begin(), places.end());
        for (std::size_t i = 0; i < stamps.size(); ++i) {
            stamps[i].entry = &matrix.coeffRef(places[i].row(), places[i].col());
        }
        cholesky.analyzePattern(matrix);
    }

    std::vector<double> solve(const std::vector<double>& inflows) const {
        const Eigen::VectorXd found = cholesky.solve(Eigen::Map<const Eigen::VectorXd>(inflows.data(), matrix.rows()));
        return {found.begin(), found.end()};
    }

    Eigen::SparseMatrix<double> matrix;
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> cholesky;
    std::vector<Stamp> stamps;
};

ReluctanceNetwork::ReluctanceNetwork(int nodes, std::vector<FluxPath> paths)
    : paths_(std::move(paths)),
      potentials_(nodes),
      inflows_(nodes),
      slopes_(paths_.size()),
      factors_(std::make_unique<Factors>(nodes, paths_)) {}

ReluctanceNetwork::~ReluctanceNetwork() = default;
ReluctanceNetwork::ReluctanceNetwork(ReluctanceNetwork&&) noexcept = default;
ReluctanceNetwork& ReluctanceNetwork::operator=(ReluctanceNetwork&&) noexcept = default;

double ReluctanceNetwork::drop(int path) const {
    return potential_across(paths_[path], potentials_) + paths_[path].mmf;
}

double ReluctanceNetwork::flux(int path) const {
    return flux_at_drop(paths_[path], drop(path));
}

double ReluctanceNetwork::linearize() {
    std::ranges::fill(inflows_, 0);
    double energy = 0;
    for (int index = 0; index < std::ssize(paths_); ++index) {
        const FluxPath& path = paths_[index];
        const double across = drop(index);
        const double carried = flux_at_drop(path, across);
        carry_flux(path, carried, inflows_);
        slopes_[index] = slope_at_drop(path, across);
        energy += std::abs((carried - path.source_flux) * across);
    }
    return energy;
}

void ReluctanceNetwork::factorize() {
    constexpr double least_pivot = 1e-14;  // of the largest; what is less is rounding
    factors_->matrix.coeffs().setZero();
    for (const Factors::Stamp& stamp : factors_->stamps) {
        *stamp.entry += stamp.weight * slopes_[stamp.path];
    }
    auto& cholesky = factors_->cholesky;
    cholesky.factorize(factors_->matrix);
    if (cholesky.info() != Eigen::Success ||
        !(cholesky.vectorD().minCoeff() > least_pivot * cholesky.vectorD().maxCoeff())) {
        throw EvaluationFailure("a part of the reluctance network is joined to nothing");
    }
}

int ReluctanceNetwork::solve(double tolerance) {
    constexpr int max_steps = 100;
    const auto driven = [](const FluxPath& path) { return path.mmf != 0 || path.source_flux != 0; };
    if (std::ranges::none_of(paths_, driven)) {
        std::ranges::fill(potentials_, 0);  // the field is zero, so a relative tolerance could never be met
    }
    for (int steps = 1; steps <= max_steps; ++steps) {
        const double energy = linearize();
        factorize();
        const std::vector<double> step = factors_->solve(inflows_);
        const double descent = std::inner_product(step.begin(), step.end(), inflows_.begin(), 0.0);
        std::ranges::transform(potentials_, step, potentials_.begin(), std::plus());
        if (descent <= square(tolerance) * energy) {
            return steps;
        }
        search_line(step, descent);
    }
    throw EvaluationFailure("the reluctance network does not converge");
}

/// Out of saturation a whole step overshoots by far. Along it the co-energy's slope only rises, so bisection finds
/// where that is small.
void ReluctanceNetwork::search_line(const std::vector<double>& step, double descent) {
    constexpr int max_trials = 40;
    constexpr double slope_allowed = 0.3;
    double low = 0;
    double high = 1;
    double length = 1;
    for (int trial = 0; trial < max_trials; ++trial) {
        linearize();
        const double ascent = -std::inner_product(step.begin(), step.end(), inflows_.begin(), 0.0);
        if ((trial == 0 ? ascent : std::abs(ascent)) <= slope_allowed * descent) {
            return;
        }
        (ascent > 0 ? high : low) = length;
        const double change = std::midpoint(low, high) - length;
        for (std::size_t node = 0; node < step.size(); ++node) {
            potentials_[node] += change * step[node];
        }
        length += change;
    }
}

std::vector<double> ReluctanceNetwork::flux_changes(std::span<const double> mmf_changes) const {
    std::vector<double> inflows(potentials_.size());
    for (std::size_t index = 0; index < paths_.size(); ++index) {
        carry_flux(paths_[index], slopes_[index] * mmf_changes[index], inflows);
    }
    const std::vector<double> moved = factors_->solve(inflows);
    std::vector<double> changes(paths_.size());
    for (std::size_t index = 0; index < paths_.size(); ++index) {
        changes[index] = slopes_[index] * (potential_across(paths_[index], moved) + mmf_changes[index]);
    }
    return changes;
}

}  // namespace fluxfront
