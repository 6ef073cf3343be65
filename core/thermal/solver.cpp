#include "core/thermal/solver.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/eigen.hpp"
#include "core/errors.hpp"
#include "core/thermal/relaxation.hpp"

namespace fluxfront {
namespace {

double conductance_of(const ThermalLink& link, const NodeValues& temperatures, double speed) {
    if (!link.varying) {
        return link.conductance;
    }
    // A hopeless design may reach any temperature, far outside what correlations for air can take.
    const auto bounded = [&](int node) { return std::clamp(temperatures[node], 150.0, 1000.0); };
    return link.conductance + link.varying(speed, bounded(link.from), bounded(link.to));
}

double total_duration(std::span<const ThermalLoad> loads) {
    double sum = 0;
    for (const ThermalLoad& load : loads) {
        sum += load.duration;
    }
    return sum;
}

/// C dT/dt + G T = P over the nodes whose temperature is free. P includes the heat from the nodes of fixed temperature.
class HeatEquations {
public:
    explicit HeatEquations(const ThermalNetwork& network) : network_(network), row_(network.nodes.size(), -1) {
        for (std::size_t node = 0; node < network.nodes.size(); ++node) {
            if (!network.nodes[node].fixed_temperature) {
                row_[node] = static_cast<int>(free_.size());
                free_.push_back(static_cast<int>(node));
            }
        }
        const auto size = static_cast<Eigen::Index>(free_.size());
        capacity_.resize(size);
        for (Eigen::Index row = 0; row < size; ++row) {
            capacity_[row] = network.nodes[free_[row]].capacity;
        }
        matrix_.resize(size, size);
        source_.resize(size);
    }

    /// The steady state with the conductances held at those of `temperatures`.
    NodeValues balance(std::span<const ThermalLoad> loads, NodeValues temperatures) {
        assemble_mean(loads, temperatures);
        factors_.compute(matrix_);
        state_ = factors_.solve(source_);
        scatter(state_, temperatures);
        return temperatures;
    }

    /// One step of Alexander's two-stage diagonally implicit Runge-Kutta method, whose stages share a matrix.
    void step(const ThermalLoad& load, NodeValues& temperatures) {
        if (load.duration <= 0) {
            return;
        }
        constexpr double gamma = 1 - std::numbers::sqrt2 / 2;
        const double rate = 1 / (gamma * load.duration);
        assemble_mean({&load, 1}, temperatures);
        matrix_.diagonal() += rate * capacity_;
        factors_.compute(matrix_);
        gather(temperatures, state_);
        source_ += rate * capacity_.cwiseProduct(state_);
        stage_ = factors_.solve(source_);
        source_ += rate * (1 - gamma) / gamma * capacity_.cwiseProduct(stage_ - state_);
        state_ = factors_.solve(source_);
        scatter(state_, temperatures);
    }

    /// Prepares `close_period`: I less the share of a disturbance that outlasts the loads, at their mean conductances.
    void linearize_period(std::span<const ThermalLoad> loads, const NodeValues& temperatures) {
        constexpr int doublings = 10;
        const Eigen::MatrixXd inertia = (capacity_ * (1 << doublings) / total_duration(loads)).asDiagonal();
        assemble_mean(loads, temperatures);
        matrix_ += inertia;
        factors_.compute(matrix_);
        Eigen::MatrixXd remainder = factors_.solve(inertia);
        for (int i = 0; i < doublings; ++i) {
            remainder = remainder.lazyProduct(remainder).eval();
        }
        matrix_ = Eigen::MatrixXd::Identity(matrix_.rows(), matrix_.cols()) - remainder;
        period_factors_.compute(matrix_);
    }

    /// Newton's estimate of the start that the period would return to.
    NodeValues close_period(NodeValues start, const NodeValues& end) {
        gather(start, state_);
        gather(end, source_);
        source_ -= state_;
        stage_ = period_factors_.solve(source_);
        state_ += stage_;
        scatter(state_, start);
        return start;
    }

private:
    void assemble_mean(std::span<const ThermalLoad> loads, const NodeValues& temperatures) {
        matrix_.setZero();
        source_.setZero();
        const double duration = total_duration(loads);
        for (const ThermalLoad& load : loads) {
            const double share = load.duration / duration;
            for (std::size_t row = 0; row < free_.size(); ++row) {
                source_[static_cast<Eigen::Index>(row)] += share * load.heat[free_[row]];
            }
            for (const ThermalLink& link : network_.links) {
                const double conductance = share * conductance_of(link, temperatures, load.speed);
                couple(link.from, link.to, conductance);
                couple(link.to, link.from, conductance);
            }
        }
    }

    void couple(int node, int other, double conductance) {
        const int row = row_[node];
        if (row < 0) {
            return;
        }
        matrix_(row, row) += conductance;
        if (const std::optional<double>& fixed = network_.nodes[other].fixed_temperature) {
            source_[row] += conductance * *fixed;
        } else {
            matrix_(row, row_[other]) -= conductance;
        }
    }

    void gather(const NodeValues& temperatures, Eigen::VectorXd& state) const {
        state.resize(capacity_.size());
        for (Eigen::Index row = 0; row < state.size(); ++row) {
            state[row] = temperatures[free_[row]];
        }
    }

    void scatter(const Eigen::VectorXd& state, NodeValues& temperatures) const {
        if (!state.allFinite()) {
            throw EvaluationFailure("the thermal network has no solution");
        }
        for (Eigen::Index row = 0; row < state.size(); ++row) {
            temperatures[free_[row]] = state[row];
        }
    }

    const ThermalNetwork& network_;
    std::vector<int> row_;   // by node; -1 if fixed
    std::vector<int> free_;  // by row
    Eigen::VectorXd capacity_, source_, state_, stage_;
    Eigen::MatrixXd matrix_;
    Eigen::PartialPivLU<Eigen::MatrixXd> factors_, period_factors_;  // negative conductances rule out Cholesky
};

/// A first guess somewhat above the coolant, since natural convection carries nothing without a difference.
NodeValues lukewarm_temperatures(const ThermalNetwork& network) {
    double warmest = 0;
    for (const ThermalNode& node : network.nodes) {
        warmest = std::max(warmest, node.fixed_temperature.value_or(0));
    }
    NodeValues temperatures;
    for (const ThermalNode& node : network.nodes) {
        temperatures.push_back(node.fixed_temperature.value_or(warmest + 20));
    }
    return temperatures;
}

std::vector<NodeValues> march(HeatEquations& equations, NodeValues temperatures, std::span<const ThermalLoad> loads) {
    std::vector<NodeValues> history;
    history.reserve(loads.size() + 1);
    history.push_back(temperatures);
    for (const ThermalLoad& load : loads) {
        equations.step(load, temperatures);
        history.push_back(temperatures);
    }
    return history;
}

constexpr int most_thermal_iterations = 200;

}  // namespace

double blend_of(const NodeBlend& blend, const NodeValues& values) {
    double sum = 0;
    for (const NodeWeight& part : blend) {
        sum += part.weight * values[part.node];
    }
    return sum;
}

void add_heat(const NodeBlend& blend, double power, NodeValues& heat) {
    for (const NodeWeight& part : blend) {
        heat[part.node] += part.weight * power;
    }
}

NodeValues steady_temperatures(const ThermalNetwork& network, const NodeValues& heat, double speed) {
    const ThermalLoad load{1, speed, heat};
    return mixed_temperatures(network, {&load, 1});
}

NodeValues mixed_temperatures(const ThermalNetwork& network, std::span<const ThermalLoad> loads) {
    constexpr double tolerance = 1e-4;  // K
    HeatEquations equations(network);
    Relaxation relaxation;
    NodeValues temperatures = lukewarm_temperatures(network);
    for (int iteration = 0; iteration < most_thermal_iterations; ++iteration) {
        NodeValues next = equations.balance(loads, temperatures);
        if (largest_difference(next, temperatures) < tolerance || relaxation.is_held_at_a_jump(tolerance)) {
            return next;
        }
        relaxation.advance(temperatures, next);
    }
    throw EvaluationFailure("the steady temperatures did not converge");
}

std::vector<NodeValues> transient_temperatures(const ThermalNetwork& network, const NodeValues& start,
                                               std::span<const ThermalLoad> loads) {
    HeatEquations equations(network);
    return march(equations, start, loads);
}

std::vector<NodeValues> periodic_temperatures(const ThermalNetwork& network, const NodeValues& guess,
                                              std::span<const ThermalLoad> loads) {
    constexpr double tolerance = 0.03;  // K
    HeatEquations equations(network);
    equations.linearize_period(loads, guess);
    Relaxation relaxation;
    NodeValues start = guess;
    for (int iteration = 0; iteration < most_thermal_iterations; ++iteration) {
        std::vector<NodeValues> history = march(equations, start, loads);
        const NodeValues next = equations.close_period(start, history.back());
        if (largest_difference(next, start) < tolerance || relaxation.is_held_at_a_jump(tolerance)) {
            return history;
        }
        relaxation.advance(start, next);
    }
    throw EvaluationFailure("the temperatures of the repeated cycle did not converge");
}

double heat_removed(const ThermalNetwork& network, const NodeValues& temperatures, double speed) {
    const auto is_fixed = [&](int node) { return network.nodes[node].fixed_temperature ? 1 : 0; };
    double sum = 0;
    for (const ThermalLink& link : network.links) {
        const double flow =
            conductance_of(link, temperatures, speed) * (temperatures[link.from] - temperatures[link.to]);
        sum += flow * (is_fixed(link.to) - is_fixed(link.from));
    }
    return sum;
}

}  // namespace fluxfront
